import type { Phrase } from 'kopeck/internal/outcome';
import { parseChoice, type Path, Report } from 'kopeck/outcome';

/** Reads each row with a report of its own, whose problems and warnings are filed under the row's path. */
export function eachRow<Row>(
  rows: readonly Row[] | undefined,
  list: string,
  report: Report,
  read: (row: Row, report: Report, index: number) => void,
): void {
  rows?.forEach((row, index) => {
    const own = new Report();
    read(row, own, index);
    report.take(own.finish(row), [list, index]);
  });
}

/** A misspelt field would otherwise change nothing, in silence. */
export function refuseOtherFields(rest: object, known: readonly string[], report: Report): void {
  for (const name of Object.keys(rest)) report.take(parseChoice(name, known));
}

/** Keeps a value, unless another row gave a different one. Saying the same twice is harmless. */
export function setOnce<Key, Value>(
  map: Map<Key, Value>,
  key: Key,
  value: Value,
  conflict: { readonly path: Path; readonly message: string | Phrase },
  report: Report,
): void {
  const earlier = map.get(key);
  if (earlier === undefined) map.set(key, value);
  else if (JSON.stringify(earlier) !== JSON.stringify(value)) {
    report.error('INVALID_INPUT', conflict.path, conflict.message);
  }
}
