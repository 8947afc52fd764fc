import { normalize } from '../normalize';
import { letterAt, placeOf } from '../pieces';
import { FUTURE_CODE, readUnderlying } from './underlying';

// No specification at hand defines futures' codes. These are the shapes of the exchange's listings.

/** `Si-12.26`, `SiZ6`, or a short code with its whole year: `SiZ5_2015`, `SiZ26`. */
export interface DatedFutureFields {
  readonly kind: 'LONG' | 'SHORT';
  /** In the letter case that was typed. A short code has the asset's two characters. */
  readonly asset: string;
  readonly month: number;
  readonly yearDigit: number;
  /** Undefined where the code has only the last digit. */
  readonly wholeYear: number | undefined;
  /** Where the year stands in the text, counted from 1, and how it is written there. */
  readonly yearAt: { readonly position: number; readonly found: string };
  /** True where CALL or PUT was typed after the code, as QUIK does after an option's. */
  readonly hasTypeAfter: boolean;
}

/** `USDRUBF`, which never expires, or `SiZ6SiH7`, which is two futures at once. */
export interface UndatedFutureFields {
  readonly kind: 'PERPETUAL' | 'SPREAD';
  readonly code: string;
}

export type FutureFields = DatedFutureFields | UndatedFutureFields;

export const FUTURE_MONTHS = 'FGHJKMNQUVXZ';

const ASSET_AND_MONTH = `[A-Z0-9]{2}[${FUTURE_MONTHS}]`;
const PERPETUAL_CODE = '[A-Z]{4,6}F';
const LEG = `${ASSET_AND_MONTH}\\d(?:_\\d{4})?`;

const whole = (source: string): RegExp => new RegExp(`^(?:${source})$`, 'i');

const LONG = whole(FUTURE_CODE.source);
// ISS adds the year to a code that has been used again, and charting services write it out.
const SHORT = whole(`${ASSET_AND_MONTH}(?:\\d|\\d\\d|20\\d\\d|(\\d)_20\\d\\1)`);
const PERPETUAL = whole(PERPETUAL_CODE);
const SPREAD = whole(
  `(?:${LEG}|${PERPETUAL_CODE})[-/]?${LEG}(?:_\\d{4})?|${FUTURE_CODE.source}[-/](?:[A-Z0-9]+-)?\\d\\d?\\.\\d\\d`,
);

/** Reads a future's code as people type it. Undefined for text of any other shape. */
export function parseFutureCode(input: string): FutureFields | undefined {
  const normalized = normalize(input);
  if (!normalized) return undefined;
  const { code, offset } = normalized;
  const hasTypeAfter = normalized.namedType !== undefined;
  const yearFrom = (index: number): DatedFutureFields['yearAt'] => ({
    position: offset + index + 1,
    found: code.slice(index),
  });

  if (SHORT.test(code)) {
    const yearAt = yearFrom(3);
    return {
      kind: 'SHORT',
      asset: code.slice(0, 2),
      month: placeOf(code.charAt(2), FUTURE_MONTHS),
      yearDigit: Number(code.slice(-1)),
      wholeYear: yearAt.found.length === 1 ? undefined : 2000 + Number(code.slice(-2)),
      yearAt,
      hasTypeAfter,
    };
  }
  const { asset, future } = LONG.test(code) ? readUnderlying(code) : { asset: code, future: null };
  if (future) {
    const { year, month } = future;
    const yearAt = yearFrom(code.length - 2);
    return {
      kind: 'LONG',
      asset,
      month,
      yearDigit: year % 10,
      wholeYear: year,
      yearAt,
      hasTypeAfter,
    };
  }
  if (PERPETUAL.test(code)) return { kind: 'PERPETUAL', code };
  return SPREAD.test(code) ? { kind: 'SPREAD', code } : undefined;
}

/** `SiZ6`, from `Si` and December 2026. */
export function formatShortFuture(
  prefix: string,
  { year, month }: { readonly year: number; readonly month: number },
): string {
  return `${prefix}${letterAt(month, FUTURE_MONTHS)}${year % 10}`;
}
