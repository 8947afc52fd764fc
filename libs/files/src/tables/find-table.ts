import { keyOfName, nearestName } from './names';
import type { Grid, Row, Table } from './table';

const MAX_HEADER_ROW = 100;
const MAX_HEADER_CELLS = 100;

/**
 * The header is the row that names the most columns, and the separator is the one that makes it
 * so. Counting separators instead would be misled by titles, notes and decimal commas.
 */
export function findTable({ place, splits }: Grid, names: readonly string[]): Table | undefined {
  const scoreOf = scorer(names);
  let best: Table | undefined;
  let bestScore = 0;
  for (const { separator, rows } of splits) {
    const top = firstRows(rows, MAX_HEADER_ROW);
    for (const [index, header] of top.entries()) {
      const score = scoreOf(header, bestScore);
      if (score <= bestScore) continue;
      bestScore = score;
      const below = { [Symbol.iterator]: () => rowsAfter(header, rows) };
      best = { place, separator, above: top.slice(0, index), header, rows: below };
    }
  }
  return best;
}

export function firstRows(rows: Iterable<Row>, count: number): Row[] {
  const first: Row[] = [];
  for (const row of rows) if (first.push(row) === count) break;
  return first;
}

/** Undefined for a grid with nothing in it. */
export function firstRowOf({ splits }: Grid): Row | undefined {
  const firsts = splits.map(({ rows }) => firstRows(rows, 1)[0]);
  return firsts.includes(undefined) ? undefined : firsts[0];
}

function* rowsAfter({ line }: Row, rows: Iterable<Row>): Generator<Row> {
  for (const row of rows) if (row.line > line) yield row;
}

/** A misspelt name counts for half, beside a right one, so that it is reported as such. */
function scorer(names: readonly string[]): (row: Row, toBeat: number) => number {
  const keys = new Set(names.map(keyOfName));
  return ({ cells }, toBeat) => {
    const filled = cells.filter(Boolean).slice(0, MAX_HEADER_CELLS);
    const exact = filled.filter((cell) => keys.has(keyOfName(cell))).length;
    // Looking for slips is slow, and most rows could not win by them.
    if (exact === 0 || filled.length < 2 || (exact + filled.length) / 2 <= toBeat) return exact;
    return (exact + filled.filter((cell) => nearestName(cell, names)).length) / 2;
  };
}
