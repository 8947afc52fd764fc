import type { Row, Table } from '../tables/table';
import type { Block } from './block';

const BLOCK_NAME = /^[a-z_]+(?:\.[a-z_]+)?$/;

/** ISS puts each block's name on a line of its own, above that block's header. */
export function csvBlocks(table: Table): Block[] {
  const blocks: Block[] = [];
  let name: string | null = null;
  let rows: Row[] | undefined;
  for (const part of [table.above, [table.header], table.rows]) {
    for (const row of part) {
      const [first = '', ...others] = row.cells;
      if (BLOCK_NAME.test(first) && !others.some(Boolean)) [name, rows] = [first, undefined];
      else if (rows && row !== table.header) rows.push(row);
      // What lies above the first header, with no block's name over it, is a title.
      else if (name !== null || row === table.header) {
        rows = [];
        blocks.push({ ...table, name, above: [], header: row, rows });
      }
    }
  }
  return blocks;
}
