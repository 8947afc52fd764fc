import { FILE_LIMITS } from '../limits';
import type { Place } from '../places/place';
import type { Table } from '../tables/table';

/** One of the tables of a reply. It has no name once pandas or Excel has saved it alone. */
export interface Block extends Table {
  readonly name: string | null;
}

export interface NamedRow {
  readonly line: number;
  readonly fields: Readonly<Record<string, unknown>>;
}

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const textOf = (value: unknown): string => (typeof value === 'string' ? value.trim() : '');

/** For the envelopes in which each row names its own columns. */
export function blockOfRecords(name: string, records: readonly NamedRow[], place: Place): Block {
  const names = new Set(records.flatMap(({ fields }) => Object.keys(fields)));
  // One more than the limit is enough for the header to be refused.
  const columns = [...names].slice(0, FILE_LIMITS.columns + 1);
  const header = { line: records[0]?.line ?? 1, cells: columns };
  const rows = {
    *[Symbol.iterator]() {
      for (const { line, fields } of records) {
        yield { line, cells: columns.map((column) => textOf(fields[column])) };
      }
    },
  };
  return { name, place, separator: null, above: [], header, rows };
}
