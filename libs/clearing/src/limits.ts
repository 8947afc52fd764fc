import { defineReason, type Phrase } from 'kopeck/internal/outcome';
import { type Failure, failure } from 'kopeck/outcome';
import type { BookContext, BookInput, BookLimits } from './book';

const DEFAULT_LIMITS: BookLimits = {
  rows: 200_000,
  // Resolving a code takes as long as clearing some twenty trades.
  codes: 50_000,
  positionDays: 500_000,
  valuations: 50_000,
};

const MEASURES = {
  ROWS: { EN: 'rows', RU: 'строк' },
  CODES: { EN: 'distinct codes and rows of terms', RU: 'разных кодов и строк с условиями' },
  POSITION_DAYS: { EN: 'position-days', RU: 'позиций в сумме по всем дням' },
} as const;

const tooLarge = defineReason(
  'BOOK_TOO_LARGE',
  { measure: ['ROWS', 'CODES', 'POSITION_DAYS'], count: 'count', limit: 'count' },
  {
    EN: ({ measure, count, limit }) =>
      `The book has ${count} ${MEASURES[measure].EN}, and the limit is ${limit}. Clear it in shorter periods or by account.`,
    RU: ({ measure, count, limit }) =>
      `В портфеле слишком много ${MEASURES[measure].RU}: ${count} при пределе ${limit}. Рассчитайте его по более коротким периодам или по счетам.`,
  },
);

export const tooManyValuations: (values: { limit: number }) => Phrase = defineReason(
  'TOO_MANY_VALUATIONS',
  { limit: 'count' },
  {
    EN: ({ limit }) =>
      `The book needs more than ${limit} values of k, which is the limit. Give terms by asset, or clear it in shorter periods.`,
    RU: ({ limit }) =>
      `Для портфеля нужно слишком много значений k: предел — ${limit}. Задайте условия по базисному активу или рассчитайте его по более коротким периодам.`,
  },
);

export function limitsOf({ limits = {} }: BookContext): BookLimits {
  const limitOf = (name: keyof BookLimits): number => limits[name] ?? DEFAULT_LIMITS[name];
  return {
    rows: limitOf('rows'),
    codes: limitOf('codes'),
    positionDays: limitOf('positionDays'),
    valuations: limitOf('valuations'),
  };
}

export function checkLimit(
  measure: keyof typeof MEASURES,
  count: number,
  limit: number,
): Failure | undefined {
  return count <= limit
    ? undefined
    : failure('LIMIT_EXCEEDED', tooLarge({ measure, count, limit }));
}

export function checkRows(input: BookInput, limits: BookLimits): Failure | undefined {
  const withCodes = [input.positions, input.trades, input.settlementPrices, input.instructions];
  const lists = [...withCodes, input.underlyingPrices, input.usdRates, input.rates, input.terms];
  const rows = lists.reduce((count, list) => count + (list?.length ?? 0), 0);
  if (rows <= limits.codes || rows > limits.rows) return checkLimit('ROWS', rows, limits.rows);

  const codes = new Set<string>();
  for (const list of withCodes) for (const { code } of list ?? []) codes.add(code);
  return checkLimit('CODES', codes.size + (input.terms?.length ?? 0), limits.codes);
}
