import { definePhrase } from 'kopeck/internal/outcome';
import type { CellKind, Layout, Row, Table } from '../tables/table';

export const commasInDoubt = definePhrase('ROW_COMMAS_AMBIGUOUS', {
  EN: "Commas here separate both the cells and the decimals, and the columns leave no single way to tell which is which. Copy QUIK's table into a text file, which gives tabs, or export it to Excel.",
  RU: 'Запятые здесь разделяют и ячейки, и дробные части, и по столбцам нельзя однозначно понять, где какая. Скопируйте таблицу QUIK в текстовый файл (она получится с табуляцией) или выведите её в Excel.',
});

/** A cell's shape is `d` for digits alone, `w` for another whole number, `e` if empty, or `t`. */
const SHAPES_BY_KIND: Partial<Record<CellKind, string>> = {
  DECIMAL: 'dwt',
  QUANTITY: 'dw',
  SIDE: 't',
  OPTION: 't',
  NAME: 'te',
  DATE: 'dt',
  MOMENT: 'dt',
};

function shapeOf(cell: string): string {
  if (/^\d+$/.test(cell)) return 'd';
  if (/^-?\d[\d\s]*$/.test(cell)) return 'w';
  return cell === '' ? 'e' : 't';
}

/**
 * QUIK saves `96,52,5` for 5 at 96.52. This joins such numbers again, where every way of fitting a
 * row to the header gives the same cells in the columns that are read. A row with no such way is
 * left as it is, and so is wider than the layout.
 */
export function joinDecimals({ header, rows }: Table, layout: Layout): Iterable<Row> {
  const closingCommas = header.cells.length - layout.length;
  const fits = new Map<string, readonly number[] | undefined>();

  function join(row: Row): Row {
    const { line } = row;
    const cells =
      row.cells.at(-1) === '' && closingCommas > 0 ? row.cells.slice(0, -closingCommas) : row.cells;
    if (row.cells.slice(cells.length).some(Boolean) || cells.length > 2 * layout.length + 1)
      return row;
    if (cells.length <= layout.length) return { ...row, cells };
    const shapes = cells.map(shapeOf).join('');
    if (!fits.has(shapes)) fits.set(shapes, onlyFit(shapes, layout));
    const bounds = fits.get(shapes);
    if (!bounds) return row;
    const joined = layout.map((_, index) =>
      cells.slice(bounds[index], bounds[index + 1]).join('.'),
    );
    return { line, cells: joined };
  }

  return {
    *[Symbol.iterator]() {
      for (const row of rows) yield join(row);
    },
  };
}

/** The cell at which each column starts, and the one after the last. */
function onlyFit(shapes: string, layout: Layout): readonly number[] | undefined {
  // By the number of cells used so far: a fit for each different reading, of which two are enough.
  let fits = new Map([[0, new Map([['', [0]]])]]);
  for (const column of layout) {
    const next: typeof fits = new Map();
    const kind = column?.kind ?? 'NOTE';
    for (const [start, readings] of fits) {
      for (const end of endsOf(kind, shapes, start)) {
        const found = next.get(end) ?? new Map<string, number[]>();
        next.set(end, found);
        for (const [reading, bounds] of readings) {
          const key = kind === 'NOTE' ? reading : `${reading} ${start}-${end}`;
          if (found.size < 2) found.set(key, [...bounds, end]);
        }
      }
    }
    fits = next;
  }
  // The header may lack the comma that closes each row.
  const ends = shapes.endsWith('e') ? [shapes.length, shapes.length - 1] : [shapes.length];
  const readings = new Map(ends.flatMap((end) => [...(fits.get(end) ?? [])]));
  return readings.size === 1 ? [...readings.values()][0] : undefined;
}

function endsOf(kind: CellKind, shapes: string, start: number): number[] {
  const shape = shapes[start];
  const isOne = shape !== undefined && (SHAPES_BY_KIND[kind]?.includes(shape) ?? true);
  const isTwo = ['DECIMAL', 'NOTE'].includes(kind) && /^[dw]d/.test(shapes.slice(start, start + 2));
  return [...(isOne ? [start + 1] : []), ...(isTwo ? [start + 2] : [])];
}
