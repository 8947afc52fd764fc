import type { Decimal } from 'kopeck/decimal';

export const CURRENCIES = [
  'RUB',
  'USD',
  'EUR',
  'CNY',
  'HKD',
  'CAD',
  'CHF',
  'GBP',
  'JPY',
  'TRY',
] as const;
export type Currency = (typeof CURRENCIES)[number];

/**
 * Roubles for one unit, from well under the lowest rate since 2010 to about twice the highest. A
 * rate outside is taken for a slip, such as an inverted one or one in kopecks. It is only warned of.
 */
const LIKELY_RATES: Readonly<Record<Currency, readonly [low: string, high: string]>> = {
  RUB: ['1', '1'],
  USD: ['20', '300'],
  EUR: ['20', '350'],
  CNY: ['3', '45'],
  HKD: ['2.5', '40'],
  CAD: ['15', '250'],
  CHF: ['20', '350'],
  GBP: ['30', '400'],
  JPY: ['0.2', '3'],
  TRY: ['0.3', '40'],
};

export function isLikelyRate(rate: Decimal, currency: Currency): boolean {
  const [low, high] = LIKELY_RATES[currency];
  return rate.gte(low) && rate.lte(high);
}
