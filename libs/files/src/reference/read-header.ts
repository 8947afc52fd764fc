import type { Phrase } from 'kopeck/internal/outcome';
import { headersOf, whyNoColumn } from '../tables/header';
import { keyOfName, nearestName } from '../tables/names';
import type { Column, Layout, Table } from '../tables/table';
import { columnMissing, columnRepeated } from '../tables/table-reasons';

const MAX_COLUMNS = 100;

/** No column is passed over, since a misspelt one would leave a built-in value in force. */
export function readHeader(table: Table, columns: readonly Column[]): Layout | undefined {
  const cells = headersOf(table, MAX_COLUMNS);
  if (!cells) return undefined;
  const byKey = new Map(columns.map((column) => [keyOfName(column.name), column]));
  const names = columns.map(({ name }) => name);
  const layout = cells.map((cell) => byKey.get(keyOfName(cell)));
  const suggested = new Set<string | undefined>();
  let isSound = true;
  const refuse = (position: number | undefined, cause: Phrase): void => {
    table.place.at(table.header.line, position).refuse(cause);
    isSound = false;
  };

  cells.forEach((header, index) => {
    const column = layout[index];
    if (column) {
      const first = layout.indexOf(column);
      if (first === index || column.kind === 'NOTE') return;
      refuse(index + 1, columnRepeated({ header, first: first + 1 }));
    } else if (header !== '') {
      const near = nearestName(header, names);
      suggested.add(near);
      refuse(index + 1, whyNoColumn(header, near, names));
    }
  });
  for (const column of columns) {
    if (!column.isRequired || layout.includes(column) || suggested.has(column.name)) continue;
    refuse(undefined, columnMissing(column));
  }
  return isSound ? layout : undefined;
}
