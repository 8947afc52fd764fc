import { decimalOf, formatDecimal, parseDecimal } from 'kopeck/decimal';
import type { Phrase } from 'kopeck/internal/outcome';
import { notWhole, numberMadeDate, pointInDoubt, roundedToExponent } from './cell-reasons';
import type { Dialect } from './dialect';
import { valueOrCause } from './value-or-cause';

/** Already as `formatDecimal` would print it, and not too long for `parseDecimal`. */
const PLAIN = /^(?!-0$)-?(?:0|[1-9]\d{0,14})(?:\.\d{0,11}[1-9])?$/;
const ONE_GROUP = /^[-+\u2010-\u2015\u2212]?[1-9]\d{0,2}([.,])\d{3}$/;
export const EXPONENT = /^-?\d(?:[.,](\d{1,20}))?(e)([-+]?\d\d?)$/i;
/** Russian Excel takes 1.5 for the first of May, and 12.5 for the twelfth. */
const DATE = /^(?:\d\d?[-. ]\p{L}{3,4}\.?|\p{L}{3,4}[-. ]\d\d|\d+([-./])\d\d?\1\d+(?: [\d:]+)?)$/u;
const IN_BRACKETS = /^\((\d[^()]*)\)$/;

/**
 * A number as plain digits with a point, whichever way the table spells it. A `3,512` that the
 * table does not settle stays as it is, since a contract's price step still may.
 */
export function readNumber(cell: string, dialect: Dialect): string | Phrase {
  let text = cell.replace(IN_BRACKETS, '-$1');
  const mark = ONE_GROUP.exec(text)?.[1];
  if (mark === '.' && dialect.doubtsPoint) return pointInDoubt(cell);
  if (mark === ',') {
    if (!dialect.comma) return text;
    text = text.replace(',', dialect.comma === 'DECIMALS' ? '.' : '');
  }
  if (PLAIN.test(text)) return text;

  if (DATE.test(text)) return numberMadeDate(cell);
  const [, fraction = '', letter, exponent] = EXPONENT.exec(text) ?? [];
  if (letter === 'E' && mayBeRounded(fraction, Number(exponent))) return roundedToExponent(cell);
  return plainOf(letter ? decimalOf(text.replace(',', '.')).toFixed() : text);
}

/** A number of contracts, as plain digits. */
export function readWholeNumber(cell: string, dialect: Dialect): string | Phrase {
  const read = readNumber(cell, dialect);
  const number = typeof read === 'string' ? plainOf(read) : read;
  return typeof number === 'string' && number.includes('.') ? notWhole(cell) : number;
}

function plainOf(text: string): string | Phrase {
  const number = valueOrCause(parseDecimal(text));
  return 'reason' in number ? number : formatDecimal(number);
}

/**
 * Excel writes a capital E. It rounds to two places in its Scientific format and to five in
 * General, so digits that fill those places, or stop short of the units, may not be all there were.
 * A lone digit below one, as in `5,00E-01`, is how it shows a price step.
 */
function mayBeRounded(fraction: string, exponent: number): boolean {
  if (fraction === '00' && exponent < 0) return false;
  return fraction.length === 2 || fraction.length === 5 || exponent > fraction.length;
}
