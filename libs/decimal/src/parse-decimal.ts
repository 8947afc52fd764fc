import type { Phrase } from 'kopeck/internal/outcome';
import { type Failure, failure, type Result, success } from 'kopeck/outcome';
import { type Decimal, decimalOf } from './decimal';
import * as reasons from './parse-decimal-reasons';

/** Text as people write it, or a JavaScript number short enough to be what they wrote. */
export type DecimalInput = string | number;

const MAX_LENGTH = 100;
const MAX_WHOLE_DIGITS = 18;
const MAX_PLACES = 12;
/** A double keeps any decimal of this many digits; beyond it, digits may be noise. */
const MAX_NUMBER_DIGITS = 15;
/** What is quoted to thousandths is never also in the thousands. */
const FINE_STEP = '0.001';

const PLAIN = /^-?\d+(?:\.\d+)?$/;
const SIGN = /^[+\-\u2010-\u2015\u2212]/;
const COMMA_OR_THOUSANDS = /^[1-9]\d{0,2},\d{3}$/;

/** Each spelling captures the whole part, with its separators, and the fraction. */
const SPELLINGS: readonly RegExp[] = [
  /^(\d+)$/,
  /^(\d*)[.,](\d+)$/,
  /^([1-9]\d{0,2}(?:\s\d{3})+)(?:[.,](\d+))?$/,
  /^([1-9]\d{0,2}(?:,\d{3})+)(?:\.(\d+))?$/,
  /^([1-9]\d{0,2}(?:\.\d{3})+),(\d+)$/,
];

/** What the comma of `3,512` may mark. */
type Comma = 'EITHER' | 'DECIMALS';

/** Reads `"1490.5"`, `"1 234,56"` or `0.25` exactly. Refuses what could mean two things. */
export function parseDecimal(input: DecimalInput): Result<Decimal> {
  return parse(input, 'EITHER');
}

/** As `parseDecimal`, for what must be above zero. */
export function parsePositiveDecimal(input: DecimalInput): Result<Decimal> {
  return aboveZero(parseDecimal(input), input);
}

/** As `parseDecimal`, where thousands cannot be meant, so that `3,512` is a decimal. */
export function parseSmallDecimal(input: DecimalInput): Result<Decimal> {
  return parse(input, 'DECIMALS');
}

/** A rate, a step or a step's value: small, and above zero. */
export function parseSmallPositive(input: DecimalInput): Result<Decimal> {
  return aboveZero(parseSmallDecimal(input), input);
}

/** A price or a strike. `3,512` is a decimal on a step of 0.001 or finer, and else is refused. */
export function parseOnStep(input: DecimalInput, minStep: string | undefined): Result<Decimal> {
  const result = parseDecimal(input);
  const mayBeSmall = !result.ok && minStep !== undefined && decimalOf(minStep).lte(FINE_STEP);
  return mayBeSmall ? parseSmallDecimal(input) : result;
}

function parse(input: DecimalInput, comma: Comma): Result<Decimal> {
  const result = typeof input === 'number' ? fromNumber(input) : fromText(input, comma);
  if (!result.ok) return result;
  const { value } = result;
  if (value.e >= MAX_WHOLE_DIGITS || value.decimalPlaces() > MAX_PLACES) {
    return refuse(
      reasons.tooManyDigits({ value: input, whole: MAX_WHOLE_DIGITS, places: MAX_PLACES }),
    );
  }
  return value.isZero() ? success(value.abs()) : result;
}

function aboveZero(result: Result<Decimal>, value: DecimalInput): Result<Decimal> {
  return result.ok && result.value.lte(0) ? refuse(reasons.notAboveZero({ value })) : result;
}

function fromNumber(input: number): Result<Decimal> {
  if (!Number.isFinite(input)) return refuse(reasons.notFinite({ value: input }));
  const value = decimalOf(input);
  // Where whole numbers stop being exact, closing zeros count: 100000000000000001 arrives as 1e17.
  return value.precision(!Number.isSafeInteger(input)) > MAX_NUMBER_DIGITS
    ? refuse(reasons.inexact({ value: input, limit: MAX_NUMBER_DIGITS }))
    : success(value);
}

function fromText(value: string, comma: Comma): Result<Decimal> {
  if (typeof value !== 'string') return refuse(reasons.notANumber({ value }));
  if (value.length > MAX_LENGTH) return refuse(reasons.tooLong({ value, limit: MAX_LENGTH }));
  if (PLAIN.test(value)) return success(decimalOf(value));

  const text = value.trim();
  const digits = text.replace(SIGN, '');
  const sign = digits === text || text.startsWith('+') ? '' : '-';
  if (comma === 'EITHER' && COMMA_OR_THOUSANDS.test(digits)) {
    const asDecimals = sign + digits.replace(',', '.');
    const asThousands = sign + digits.replace(',', '');
    return refuse(reasons.ambiguous({ value, asDecimals, asThousands }));
  }
  for (const spelling of SPELLINGS) {
    const [, whole, fraction = '0'] = spelling.exec(digits) ?? [];
    if (whole !== undefined) {
      return success(decimalOf(`${sign}0${whole.replace(/\D/g, '')}.${fraction}`));
    }
  }
  return refuse(reasons.notANumber({ value }));
}

function refuse(reason: Phrase): Failure {
  return failure('INVALID_INPUT', reason);
}
