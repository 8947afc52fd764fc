import type { Language } from 'kopeck/outcome';
import { lengthOf, printable } from './text';
import { dateIn, decimalIn, type Words } from './words';

/** How a result is laid out for a person. */
export interface Layout {
  readonly language: Language;
  /** Where prose wraps. A row of a table never does. */
  readonly width: number;
  readonly explain: boolean;
}

export interface Column<Row> {
  readonly title: Words;
  /** Numbers are set to the right. Both they and dates take the language's form. */
  readonly kind?: 'date' | 'number';
  readonly of: (row: Row) => string | number | null | undefined;
}

const GAP = '  ';

function cellOf<Row>({ kind, of }: Column<Row>, row: Row, language: Language): string {
  const text = String(of(row) ?? '');
  if (kind === 'date') return dateIn(text, language);
  return kind === 'number' ? decimalIn(text, language) : printable(text);
}

/** An aligned table, without the columns that are empty throughout. `under` adds lines below a row. */
export function* tableOf<Row>(
  columns: readonly Column<Row>[],
  rows: readonly Row[],
  language: Language,
  under: (row: Row) => Iterable<string> = () => [],
): Generator<string> {
  const shown = columns.flatMap((column) => {
    const widest = rows.reduce(
      (most, row) => Math.max(most, lengthOf(cellOf(column, row, language))),
      0,
    );
    return widest > 0
      ? [{ ...column, width: Math.max(widest, column.title[language].length) }]
      : [];
  });
  const lineOf = (textOf: (column: (typeof shown)[number]) => string): string =>
    shown
      .map((column) => {
        const text = textOf(column);
        const padding = ' '.repeat(column.width - lengthOf(text));
        return column.kind === 'number' ? padding + text : text + padding;
      })
      .join(GAP)
      .trimEnd();

  yield lineOf(({ title }) => title[language]);
  yield lineOf(({ width }) => '-'.repeat(width));
  for (const row of rows) {
    yield lineOf((column) => cellOf(column, row, language));
    yield* under(row);
  }
}
