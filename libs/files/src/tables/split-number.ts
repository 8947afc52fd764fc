import type { CellKind, Layout, Row, Table } from './table';

const NUMBERS: readonly (CellKind | undefined)[] = ['DECIMAL', 'QUANTITY'];
const MAY_BE_DIGITS: readonly (CellKind | undefined)[] = ['DATE', 'MOMENT', 'ID', 'TEXT'];

/**
 * The position of a cell that may be the front of a number cut at its decimal comma, in a file of
 * commas. `10,5` can be one value or two, so it passes only in a row of the right `width`.
 */
export function findSplitNumber({ cells }: Row, layout: Layout, width: number): number | undefined {
  const index = layout.findLastIndex((column, index) => {
    if (column?.kind !== 'OPTION' && column?.kind !== 'DECIMAL') return false;
    const [front, back] = [cells[index] ?? '', cells[index + 1] ?? ''];
    if (!/^\d+$/.test(back)) return false;
    if (column.kind === 'OPTION') return /\d$/.test(front) && cells.length > width;
    if (!/^[-+]?\d[\d\s]*$/.test(front)) return false;
    if (cells.length !== width) return true;
    const next = layout[index + 1]?.kind;
    return NUMBERS.includes(next) ? /^0\d/.test(back) : !MAY_BE_DIGITS.includes(next);
  });
  return index < 0 ? undefined : index;
}

/** The header's width, unless all rows share another and one of them has no number to split. */
export function usualWidthOf({ header, rows }: Table, layout: Layout): number {
  let width: number | undefined;
  let isProven = false;
  for (const row of rows) {
    width ??= row.cells.length;
    if (width === header.cells.length || row.cells.length !== width) return header.cells.length;
    isProven ||= findSplitNumber(row, layout, 0) === undefined;
  }
  return isProven && width ? width : header.cells.length;
}
