import { type Failure, failure, quote, type Result, success } from 'kopeck/outcome';
import { type Decimal, decimalOf } from './decimal';

/** Text as people write it, or a JavaScript number short enough to be what they wrote. */
export type DecimalInput = string | number;

const MAX_LENGTH = 100;
const MAX_WHOLE_DIGITS = 18;
const MAX_PLACES = 12;
/** A double keeps any decimal of this many digits; beyond it, digits may be noise. */
const MAX_NUMBER_DIGITS = 15;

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

/** Reads `"1490.5"`, `"1 234,56"` or `0.25` exactly. Refuses what could mean two things. */
export function parseDecimal(input: DecimalInput): Result<Decimal> {
  const result = typeof input === 'number' ? fromNumber(input) : fromText(input);
  if (!result.ok) return result;
  const { value } = result;
  if (value.e >= MAX_WHOLE_DIGITS || value.decimalPlaces() > MAX_PLACES) {
    return refuse(
      input,
      `has too many digits: at most ${MAX_WHOLE_DIGITS} may stand before the point and ${MAX_PLACES} after.`,
    );
  }
  return value.isZero() ? success(value.abs()) : result;
}

/** As `parseDecimal`, for a step, a step's value, a rate or a coefficient. */
export function parsePositiveDecimal(input: DecimalInput): Result<Decimal> {
  const result = parseDecimal(input);
  return result.ok && result.value.lte(0) ? refuse(input, 'must be above zero.') : result;
}

function fromNumber(input: number): Result<Decimal> {
  if (!Number.isFinite(input)) return refuse(input, 'is not a finite number.');
  const value = decimalOf(input);
  // Where whole numbers stop being exact, closing zeros count: 100000000000000001 arrives as 1e17.
  return value.precision(!Number.isSafeInteger(input)) > MAX_NUMBER_DIGITS
    ? refuse(
        input,
        `has more than ${MAX_NUMBER_DIGITS} significant digits, which a JSON number does not keep exactly. Send it as a string.`,
      )
    : success(value);
}

function fromText(input: string): Result<Decimal> {
  if (typeof input !== 'string') return notANumber(input);
  if (input.length > MAX_LENGTH) return refuse(input, `is longer than ${MAX_LENGTH} characters.`);
  if (PLAIN.test(input)) return success(decimalOf(input));

  const text = input.trim();
  const digits = text.replace(SIGN, '');
  const sign = digits === text || text.startsWith('+') ? '' : '-';
  if (COMMA_OR_THOUSANDS.test(digits)) {
    return refuse(
      input,
      `is ambiguous: the comma may mark decimals or thousands. Write ${sign}${digits.replace(',', '.')} or ${sign}${digits.replace(',', '')}.`,
    );
  }
  for (const spelling of SPELLINGS) {
    const [, whole, fraction = '0'] = spelling.exec(digits) ?? [];
    if (whole !== undefined) {
      return success(decimalOf(`${sign}0${whole.replace(/\D/g, '')}.${fraction}`));
    }
  }
  return notANumber(input);
}

function notANumber(input: unknown): Failure {
  return refuse(input, 'is not a decimal number. Write plain digits, such as "1490.5".');
}

function refuse(input: unknown, reason: string): Failure {
  return failure('INVALID_INPUT', `${quote(input)} ${reason}`);
}
