import { Decimal as DecimalJs } from 'decimal.js';

export type Decimal = DecimalJs;

/**
 * A private constructor, which an application's own `Decimal.set` cannot disturb. An input has at
 * most 30 digits, and the longest product, (S × Lot_Coeff − K) × k × N, has under 130, so sums and
 * products are exact and digits are lost only in `round` and `roundQuotient`.
 */
const Exact = DecimalJs.clone({
  defaults: true,
  precision: 200,
  toExpNeg: -9e15,
  toExpPos: 9e15,
});

/** A trusted value: a count, or text that `parseDecimal` has already accepted. */
export function decimalOf(value: string | number): Decimal {
  return new Exact(value);
}

/** The specifications' `Round`: half away from zero. */
export function round(value: Decimal, places: number): Decimal {
  return value.toDecimalPlaces(places, DecimalJs.ROUND_HALF_UP);
}

/**
 * `Round(dividend / divisor; places)`, exact even where the quotient does not terminate. The first
 * dropped digit alone decides such a rounding, so the quotient is cut off just after it.
 */
export function roundQuotient(dividend: Decimal, divisor: Decimal, places: number): Decimal {
  const cut = dividend.times(`1e${places + 1}`).dividedToIntegerBy(divisor);
  return round(cut.times(`1e-${places + 1}`), places);
}

/** Plain digits with no exponent and no minus on zero, padded to at least `places` decimals. */
export function formatDecimal(value: Decimal, places = 0): string {
  const text = value.toString();
  if (places === 0) return text;
  const point = text.indexOf('.');
  return point < 0 ? `${text}.${'0'.repeat(places)}` : text.padEnd(point + 1 + places, '0');
}

/** An amount with two decimal places. It pads and never rounds: a formula has done that. */
export function formatMoney(amount: Decimal): string {
  return formatDecimal(amount, 2);
}
