import type { Language } from 'kopeck/outcome';

export interface CsvColumn<Row> {
  readonly header: string;
  readonly kind: 'text' | 'decimal' | 'date';
  /** A decimal is plain digits, and a date is `2026-12-21`. */
  of(row: Row): string | number | null | undefined;
}

/** Without it Excel takes the file for the system's code page. */
const BYTE_ORDER_MARK = '\uFEFF';
const CHUNK_LENGTH = 65_536;
const FORMULA = /^\s*[=+\-@]|^[\t\r]/;
const NUMBER = /^-?\d+(?:\.\d+)?$/;
const NEEDS_QUOTES = /[",;\t\r\n]/;

/**
 * A table as Excel saves one in that language, in chunks to be written as UTF-8. Russian has
 * semicolons, decimal commas and DD.MM.YYYY.
 */
export function* tableCsv<Row>(
  columns: readonly CsvColumn<Row>[],
  rows: Iterable<Row>,
  language: Language,
): Generator<string> {
  const separator = language === 'RU' ? ';' : ',';
  let chunk = `${BYTE_ORDER_MARK}${columns.map(({ header }) => asText(header)).join(separator)}\r\n`;
  for (const row of rows) {
    const cells = columns.map((column) => cellOf(String(column.of(row) ?? ''), column, language));
    chunk += `${cells.join(separator)}\r\n`;
    if (chunk.length < CHUNK_LENGTH) continue;
    yield chunk;
    chunk = '';
  }
  yield chunk;
}

function cellOf(
  value: string,
  { kind }: Pick<CsvColumn<never>, 'kind'>,
  language: Language,
): string {
  if (kind === 'decimal' && NUMBER.test(value)) {
    return language === 'RU' ? value.replace('.', ',') : value;
  }
  const isDayFirst = kind === 'date' && language === 'RU';
  return asText(isDayFirst ? value.split('-').reverse().join('.') : value);
}

/** An apostrophe keeps Excel from running a name as a formula. */
function asText(value: string): string {
  const text = FORMULA.test(value) ? `'${value}` : value;
  return NEEDS_QUOTES.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
