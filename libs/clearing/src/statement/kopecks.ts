import { formatMoney } from 'kopeck/decimal';
import type { Figure } from 'kopeck/formula';

// Once a price has been rounded to money, a book only adds and multiplies by counts. Whole kopecks
// do that exactly, and several times faster than decimals.

/** Throws on a fraction of a kopeck, which no formula leaves. */
export function kopecksOf(amount: Figure): bigint {
  if (amount.value.decimalPlaces() > 2) throw new RangeError(`${amount} is not rounded to money.`);
  return BigInt(formatMoney(amount.value).replace('.', ''));
}

export function formatKopecks(kopecks: bigint): string {
  const digits = (kopecks < 0n ? -kopecks : kopecks).toString().padStart(3, '0');
  return `${kopecks < 0n ? '-' : ''}${digits.slice(0, -2)}.${digits.slice(-2)}`;
}
