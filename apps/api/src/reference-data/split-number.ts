import type { Table } from './find-table';
import type { Layout } from './read-header';
import type { Row } from './split-rows';

/**
 * The position of a cell that may be the front of a number cut at its decimal comma, in a file of
 * commas. `10,5` can be one value or two, so it passes only in a row of the right `width`.
 */
export function findSplitNumber({ cells }: Row, layout: Layout, width: number): number | undefined {
  const index = layout.findIndex((column, index) => {
    const [front = '', back = ''] = cells.slice(index, index + 2);
    if (!/^\d+$/.test(back)) return false;
    if (column?.kind === 'OPTION') return /\d$/.test(front) && cells.length > width;
    if (column?.kind !== 'DECIMAL' || !/^[-+]?\d[\d\s]*$/.test(front)) return false;
    return cells.length !== width || /^0\d/.test(back) || layout[index + 1]?.kind !== 'DECIMAL';
  });
  return index < 0 ? undefined : index;
}

/** The header's width, unless all rows share another and one of them has no number to split. */
export function usualWidthOf({ header, rows }: Table, layout: Layout): number {
  const width = rows[0]?.cells.length ?? 0;
  const isUsual =
    rows.every(({ cells }) => cells.length === width) &&
    rows.some((row) => findSplitNumber(row, layout, 0) === undefined);
  return isUsual ? width : header.cells.length;
}
