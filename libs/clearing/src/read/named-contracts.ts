import type { PlainDate } from 'kopeck/calendar';
import { type Context, decode, decodeFuture } from 'kopeck/contracts';
import { isFutureCode } from 'kopeck/internal/contracts';
import type { Result } from 'kopeck/outcome';
import type { BookInput } from '../book';
import type { Dates } from './dates';
import { keyOf, type Tradable } from './instrument';

/** A code's option or future before any of the book's terms. A problem's path is `code`. */
export function decodeBare(code: string, asOf: PlainDate, context: Context): Result<Tradable> {
  const options = { asOf, referenceData: context.referenceData };
  return isFutureCode(code) ? decodeFuture(code, options) : decode(code, options);
}

/**
 * What the book's positions, trades and instructions name, by `keyOf`. It is worked out on first
 * use, as only terms and estimated dates ask what else the book holds.
 */
export type NamedContracts = () => ReadonlyMap<string, Tradable>;

export function namedContractsOf(
  input: BookInput,
  from: PlainDate,
  dates: Dates,
  context: Context,
): NamedContracts {
  let named: Map<string, Tradable> | undefined;
  return () => {
    if (named) return named;
    named = new Map();
    const seen = new Set<string>();
    for (const rows of [input.positions, input.trades, input.instructions]) {
      for (const row of rows ?? []) {
        const date = 'date' in row ? dates.read(row.date) : undefined;
        const asOf = date?.ok ? date.value : from;
        const spelling = `${asOf.slice(0, 4)} ${row.code}`;
        if (seen.has(spelling)) continue;
        seen.add(spelling);
        const bare = decodeBare(row.code, asOf, context);
        if (bare.ok) named.set(keyOf(bare.value), bare.value);
      }
    }
    return named;
  };
}
