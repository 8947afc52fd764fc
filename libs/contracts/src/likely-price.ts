import { type Decimal, decimalOf } from 'kopeck/decimal';
import type { Contract } from './contract';

/** No call is worth more than its underlying, which is taken to lie within this many strikes. */
export const LIKELY_STRIKES = 5;

/** Whether an option is unlikely to be worth so much, in points. */
export function isTooDear(price: Decimal, { type, strike }: Contract): boolean {
  if (strike === '0' || strike.startsWith('-') || price.lte(strike)) return false;
  // A put is worth more than its strike only if its underlying falls below zero.
  return type === 'PUT' || price.gt(decimalOf(strike).times(LIKELY_STRIKES));
}
