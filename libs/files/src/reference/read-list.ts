import { findTable, firstRowOf } from '../tables/find-table';
import { repeatsHeader } from '../tables/header';
import { looksLikeData } from '../tables/looks-like-data';
import { RowReader, type Values } from '../tables/row-reader';
import type { Grid, Table } from '../tables/table';
import { dataAboveHeader, quoteNotClosed } from '../tables/table-reasons';
import type { ReferenceList } from './lists';
import { readHeader } from './read-header';
import { fileEmpty, headerRepeated, noHeader } from './reference-reasons';

/** A row of the plain value, and the line that it came from. */
export interface Entry {
  readonly line: number;
  readonly values: Values;
}

/** A table's rows. They are incomplete if anything was refused. */
export function readList(grid: Grid, { columns }: ReferenceList): Entry[] {
  const names = columns.map(({ name }) => name);
  const table = tableOf(grid, names);
  if (!table) return [];
  const headerLine = table.header.line;
  for (const { line } of table.above.filter(({ cells }) => looksLikeData(cells))) {
    grid.place.at(line).refuse(dataAboveHeader({ headerLine }));
  }
  const layout = readHeader(table, columns);
  if (!layout) return [];

  const entries: Entry[] = [];
  const reader = new RowReader(table, layout, { numbers: 'ONE_BY_ONE', suspectsCommas: true });
  reader.each((row) => {
    const values = repeatsHeader(row, table)
      ? reader.refuse(row, undefined, headerRepeated({ headerLine }))
      : reader.read(row);
    if (values) entries.push({ line: row.line, values });
  });
  return entries;
}

function tableOf(grid: Grid, names: readonly string[]): Table | undefined {
  const first = firstRowOf(grid);
  if (!first) return grid.place.refuse(fileEmpty({ names }));
  const isDeclared = grid.splits.length === 1 && grid.splits[0]?.separator !== null;
  const cause = first.isBroken ? quoteNotClosed : noHeader({ names, isDeclared });
  return findTable(grid, names) ?? grid.place.at(first.line).refuse(cause);
}
