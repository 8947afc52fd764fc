import { expecting, type Piece } from '../scanner';

// What the two twelve-character schemes share.

export const PREFIX: Piece = {
  field: 'asset',
  pattern: /[A-Z0-9]{3}/,
  expected: expecting(
    'PREFIX',
    'three letters or digits, such as UR2 or GCM',
    'три латинские буквы или цифры, например UR2 или GCM',
  ),
  reach: /.{0,3}/,
};

export const FIVE_DIGIT_STRIKE: Piece = {
  field: 'strike',
  pattern: /\d{5}(?!\d[A-Z]\d)/,
  expected: expecting('FIVE_DIGITS', 'five digits', 'пять цифр'),
  reach: /\d{3,7}(?=[A-Z]\d)|.{0,5}/,
};
