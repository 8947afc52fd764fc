import { keyOfName, nearestName } from './names';
import type { Place } from './place';
import type { Sheet } from './sheets';
import { type Row, splitRows } from './split-rows';

export interface Table {
  readonly separator: string;
  readonly above: readonly Row[];
  readonly header: Row;
  readonly rows: readonly Row[];
}

const SEPARATORS = [',', ';', '\t'];
/** Excel's first line `sep=;`, which it may have quoted or padded on saving. */
const DECLARED = /^"?sep=([^\n"])"?[,;\t ]*(?=\n|$)/i;
const MAX_HEADER_ROW = 100;
const MAX_HEADER_CELLS = 100;

/**
 * The header is the row that names the most columns, and the separator is the one that makes it
 * so. Counting separators instead would be misled by titles, notes and decimal commas.
 */
export function findTable(text: string, sheet: Sheet, place: Place): Table | undefined {
  const declared = DECLARED.exec(text)?.[1];
  const body = text.replace(DECLARED, '');
  const names = sheet.columns.map(({ name }) => name);
  const { separator, rows, brokenLine, index, score } = (declared ? [declared] : SEPARATORS)
    .map((separator) => {
      const split = splitRows(body, separator);
      const scores = split.rows.slice(0, MAX_HEADER_ROW).map((row) => scoreOf(row, names));
      const score = Math.max(0, ...scores);
      return { ...split, separator, score, index: scores.indexOf(score) };
    })
    .reduce((best, next) => (next.score > best.score ? next : best));

  if (brokenLine) {
    return place.at(brokenLine).refuse('A quote is opened and never closed. Close or remove it.');
  }
  const header = rows[index];
  if (header && score > 0) {
    return { separator, above: rows.slice(0, index), header, rows: rows.slice(index + 1) };
  }
  const fix = `Begin with a row of column names, out of ${names.join(', ')}`;
  if (!rows[0]) return place.refuse(`The file is empty. ${fix}, or remove the file.`);
  const between = declared ? 'the separator that "sep=" names' : 'commas, semicolons or tabs';
  return place.at(rows[0].line).refuse(`There is no header. ${fix}, with ${between} between them.`);
}

/** A misspelt name counts for half, so that it is reported as such. */
function scoreOf({ cells }: Row, names: readonly string[]): number {
  const keys = new Set(names.map(keyOfName));
  const filled = cells.filter(Boolean).slice(0, MAX_HEADER_CELLS);
  const exact = filled.filter((cell) => keys.has(keyOfName(cell))).length;
  const near = filled.length > 1 ? filled.filter((cell) => nearestName(cell, names)).length : exact;
  return (exact + near) / 2;
}
