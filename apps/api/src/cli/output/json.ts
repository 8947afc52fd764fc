import { type Language, messageOf, type Problem, type Warning } from 'kopeck/outcome';
import type { Notices } from './notices';
import { printable } from './text';

export function* mapped<Item, Out>(
  items: Iterable<Item>,
  map: (item: Item) => Out,
): Generator<Out> {
  for (const item of items) yield map(item);
}

// JSON allows some control codes in a string as they are, and any of them as an escape.
const jsonOf = (value: unknown): string => printable(JSON.stringify(value));

const isList = (value: unknown): value is Iterable<unknown> =>
  typeof value === 'object' && value !== null && Symbol.iterator in value;

/** No item is held longer than its line, so a list of any length will do. */
function* jsonList(items: Iterable<unknown>, lead: string, end: string): Generator<string> {
  let held: string | undefined;
  for (const item of items) {
    yield held === undefined ? `${lead}[` : `${held},`;
    held = `    ${jsonOf(item)}`;
  }
  yield* held === undefined ? [`${lead}[]${end}`] : [held, `  ]${end}`];
}

/** An object's lines: one for each field, and one for each item of a list. */
export function* jsonObject(fields: Readonly<Record<string, unknown>>): Generator<string> {
  const entries = Object.entries(fields);
  yield '{';
  for (const [index, [name, value]] of entries.entries()) {
    const [lead, end] = [`  "${name}": `, index < entries.length - 1 ? ',' : ''];
    yield* isList(value) ? jsonList(value, lead, end) : [lead + jsonOf(value) + end];
  }
  yield '}';
}

export function noticesJson(
  { errors = [], warnings }: Notices,
  language: Language,
): Record<'errors' | 'warnings', object[]> {
  const fieldsOf = (notice: Problem | Warning): object => {
    const { code, reason, path = [], details = [] } = notice;
    return { code, reason, message: messageOf(notice, language), path, details };
  };
  return { errors: errors.map(fieldsOf), warnings: warnings.map(fieldsOf) };
}
