import { decimalOf, formatDecimal } from 'kopeck/decimal';
import type { OptionType } from './fields';
import { expecting, type Piece } from './scanner';

/** A letter's place in a table's column, counted from 1. Zero when it is not there. */
export function placeOf(letter: string, column: string): number {
  return column.indexOf(letter.toUpperCase()) + 1;
}

export function letterAt(place: number, column: string): string {
  const letter = column[place - 1];
  if (letter === undefined) throw new RangeError(`${column} has no letter number ${place}.`);
  return letter;
}

const MONTH_LETTERS: Readonly<Record<OptionType, string>> = {
  CALL: 'ABCDEFGHIJKL',
  PUT: 'MNOPQRSTUVWX',
};

export const MONTH_AND_TYPE: Piece = {
  field: 'month',
  pattern: /[A-X]/,
  expected: expecting(
    'MONTH_AND_TYPE',
    'A to L for a call in January to December, or M to X for a put',
    'A–L для опциона колл (с января по декабрь) или M–X для опциона пут',
  ),
};

export function readMonth(letter: string): { month: number; type: OptionType } {
  const month = placeOf(letter, MONTH_LETTERS.CALL);
  return month > 0
    ? { month, type: 'CALL' }
    : { month: placeOf(letter, MONTH_LETTERS.PUT), type: 'PUT' };
}

export function writeMonth({ month, type }: { month: number; type: OptionType }): string {
  return letterAt(month, MONTH_LETTERS[type]);
}

export const YEAR_DIGIT: Piece = {
  field: 'year',
  pattern: /\d/,
  expected: expecting('YEAR_DIGIT', 'the last digit of the year', 'последняя цифра года'),
};

export const DECIMAL_STRIKE: Piece = {
  field: 'strike',
  pattern: /-?\d{1,18}(?:\.\d{1,12})?(?![\d.])/,
  expected: expecting(
    'STRIKE',
    'a number such as 175000, 3.25 or -10, with up to 18 whole digits and 12 decimals',
    'число, например 175000, 3.25 или -10, не более чем с 18 цифрами до точки и 12 после',
  ),
  reach: /[-\d.]*/,
};

export function readStrike(text: string): string {
  return /^[1-9]\d*$/.test(text) ? text : formatDecimal(decimalOf(text));
}
