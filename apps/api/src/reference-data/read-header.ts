import { quote } from 'kopeck/outcome';
import { hasCyrillic, keyOfName, nearestName } from './names';
import type { Place } from './place';
import type { Column, Sheet } from './sheets';
import type { Row } from './split-rows';

const MAX_COLUMNS = 100;

/** The column at each position up to the last name. It is undefined under an empty cell. */
export type Layout = readonly (Column | undefined)[];

export function readHeader({ line, cells }: Row, sheet: Sheet, place: Place): Layout | undefined {
  const count = cells.findLastIndex(Boolean) + 1;
  if (count > MAX_COLUMNS) {
    const message = `The header runs to column ${count}, and the limit is ${MAX_COLUMNS}. Remove the columns that hold no data.`;
    return place.at(line).refuse(message, 'LIMIT_EXCEEDED');
  }
  const byKey = new Map(sheet.columns.map((column) => [keyOfName(column.name), column]));
  const names = sheet.columns.map(({ name }) => name);
  const layout = cells.slice(0, count).map((cell) => byKey.get(keyOfName(cell)));
  const suggested = new Set<string | undefined>();
  let isSound = true;
  const refuse = (position: number | undefined, cause: string): void => {
    place.at(line, position).refuse(cause);
    isSound = false;
  };

  cells.forEach((cell, index) => {
    const column = layout[index];
    if (column) {
      const first = layout.indexOf(column);
      if (first === index || column.kind === 'NOTE') return;
      refuse(index + 1, `${quote(cell)} repeats column ${first + 1}. Keep one of the two.`);
    } else if (cell !== '') {
      const near = nearestName(cell, names);
      suggested.add(near);
      const cause = hasCyrillic(cell) ? 'has Cyrillic letters, and is' : 'is';
      const fix = near
        ? `Did you mean ${near}?`
        : `Name it note if it is free text, or else one of ${names.filter((name) => name !== 'note').join(', ')}.`;
      refuse(index + 1, `${quote(cell)} ${cause} not a column of this file. ${fix}`);
    }
  });
  for (const column of sheet.columns) {
    if (!column.isRequired || layout.includes(column) || suggested.has(column.name)) continue;
    refuse(undefined, `The header has no column ${column.name}. Add it.`);
  }
  return isSound ? layout : undefined;
}
