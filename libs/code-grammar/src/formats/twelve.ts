import type { Piece } from '../grammar';

// What the two twelve-character schemes share.

export const PREFIX: Piece = {
  field: 'asset',
  pattern: /[A-Z0-9]{3}/,
  expected: 'three letters or digits, such as UR2 or GCM',
  reach: /.{0,3}/,
};

export const FIVE_DIGIT_STRIKE: Piece = {
  field: 'strike',
  pattern: /\d{5}(?!\d[A-Z]\d)/,
  expected: 'five digits',
  reach: /\d{3,7}(?=[A-Z]\d)|.{0,5}/,
};
