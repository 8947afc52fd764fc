/**
 * A price, a rate or an amount as a whole number of 10⁻¹², the finest that an input can be. Causes
 * are sought by recomputing every trade a dozen ways, and whole numbers keep that quick.
 */
export type Exact = bigint;

const PLACES = 12;
export const ONE: Exact = 10n ** BigInt(PLACES);
export const KOPECK: Exact = ONE / 100n;

/** Reads plain digits, or a decimal or a figure that prints them. */
export function exactOf(value: { toString(): string }): Exact {
  const [whole, fraction = ''] = value.toString().split('.');
  return BigInt(`${whole}${fraction.padEnd(PLACES, '0').slice(0, PLACES)}`);
}

export const abs = (value: bigint): bigint => (value < 0n ? -value : value);

/** Plain digits, with at least `places` decimals. */
export function formatExact(value: Exact, places = 2): string {
  const digits = String(abs(value)).padStart(PLACES + 1, '0');
  const fraction = digits.slice(-PLACES).replace(/0+$/, '').padEnd(places, '0');
  return `${value < 0n ? '-' : ''}${digits.slice(0, -PLACES)}${fraction && `.${fraction}`}`;
}

/** The nearest whole number to a quotient, and a half goes away from zero. The divisor is positive. */
export function divide(dividend: bigint, divisor: bigint): bigint {
  return (2n * dividend + (dividend < 0n ? -divisor : divisor)) / (2n * divisor);
}

export const toKopecks = (value: Exact): Exact => divide(value, KOPECK) * KOPECK;

export function sumOf<T>(items: readonly T[], valueOf: (item: T) => bigint): bigint {
  let sum = 0n;
  for (const item of items) sum += valueOf(item);
  return sum;
}
