import { type Failure, failure } from 'kopeck/outcome';
import type { BookInput } from './book';
import type { BookSize } from './size';

const MAX_ROWS = 200_000;
/** Resolving a code takes as long as clearing some twenty trades. */
const MAX_CODES = 50_000;
const MAX_POSITION_DAYS = 500_000;

/** A valuation is one set of terms, on one day if its step is valued in dollars. */
export const MAX_VALUATIONS = 50_000;
export const TOO_MANY_VALUATIONS = `The book needs more than ${MAX_VALUATIONS} values of k, which is the limit. Give terms by asset, or clear it in shorter periods.`;

function check(count: number, limit: number, what: string): Failure | undefined {
  if (count <= limit) return undefined;
  const message = `The book has ${count} ${what}, and the limit is ${limit}. Clear it in shorter periods or by account.`;
  return failure('LIMIT_EXCEEDED', message);
}

export function checkRows(input: BookInput): Failure | undefined {
  const withCodes = [input.positions, input.trades, input.settlementPrices, input.instructions];
  const lists = [...withCodes, input.underlyingPrices, input.usdRates, input.terms];
  const rows = lists.reduce((count, list) => count + (list?.length ?? 0), 0);
  if (rows <= MAX_CODES || rows > MAX_ROWS) return check(rows, MAX_ROWS, 'rows');

  const codes = new Set<string>();
  for (const list of withCodes) for (const { code } of list ?? []) codes.add(code);
  return check(
    codes.size + (input.terms?.length ?? 0),
    MAX_CODES,
    'distinct codes and rows of terms',
  );
}

export function checkPositionDays({ positionDays }: BookSize): Failure | undefined {
  return check(positionDays, MAX_POSITION_DAYS, 'position-days');
}
