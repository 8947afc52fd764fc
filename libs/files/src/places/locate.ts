import { noticeOf, phraseOf } from 'kopeck/internal/outcome';
import type { Problem, Warning } from 'kopeck/outcome';
import type { Reading } from '../reading';
import { type Location, placed } from './location';

type Traceable = Pick<Reading, 'origins'>;

/** What `reconcile` and the API put in front of a book's own path. */
const WRAPPERS = new Set<string | number>(['input', 'book']);

/** The cell that a problem of `clearBook` or `reconcile` is about. Null if it is about no row. */
export function locate(
  { path }: { readonly path?: readonly (string | number)[] | null },
  { origins }: Traceable,
): Location | null {
  const [list = '', index, ...fields] = (path ?? []).filter((part) => !WRAPPERS.has(part));
  const rows = Object.hasOwn(origins.lists, list) ? origins.lists[list] : undefined;
  const table = origins.tables[rows?.[2 * Number(index)] ?? -1];
  const line = rows?.[2 * Number(index) + 1];
  if (!table || line === undefined) return null;
  const column = Object.entries(table.headers).find(([field]) => field === fields.at(-1))?.[1];
  return { file: table.file, sheet: table.sheet, line, column: column ?? null };
}

/** A problem or a warning with its place in front of its message and among its details. */
export function withLocation<Notice extends Problem | Warning>(
  notice: Notice,
  reading: Traceable,
): Notice {
  const location = locate(notice, reading);
  return location ? { ...notice, ...noticeOf(placed(location, phraseOf(notice))) } : notice;
}
