import { success } from 'kopeck/outcome';
import type { ShortFields } from '../fields';
import { Grammar } from '../grammar';
import {
  DECIMAL_STRIKE,
  letterAt,
  MONTH_AND_TYPE,
  placeOf,
  readMonth,
  readStrike,
  writeMonth,
  YEAR_DIGIT,
} from '../pieces';

// No specification defines short codes. This is the shape of the exchange's real listings.

const WEEKS = 'ABCDE';

export const MOEX_SHORT = new Grammar<ShortFields>({
  name: 'a short code',
  pieces: [
    {
      field: 'asset',
      pattern: /[A-Z0-9]{2}/,
      expected: 'two letters or digits, such as RI or Si',
      reach: /.{0,2}/,
    },
    DECIMAL_STRIKE,
    {
      field: 'kind',
      pattern: /[ABC]/,
      expected: 'B for margined American, C for upfront European or A for upfront American',
    },
    MONTH_AND_TYPE,
    YEAR_DIGIT,
    {
      field: 'week',
      pattern: /[A-E]|$/,
      expected: "A to E for a weekly series, or nothing for the month's main one",
    },
  ],
  read([asset = '', strike = '', kindLetter = '', monthLetter = '', year = '', week = '']) {
    const kind = kindLetter.toUpperCase();
    const { month, type } = readMonth(monthLetter);
    return success({
      format: 'MOEX_SHORT',
      asset,
      type,
      style: kind === 'C' ? 'EUROPEAN' : 'AMERICAN',
      premiumStyle: kind === 'B' ? 'MARGINED' : 'UPFRONT',
      strike: readStrike(strike),
      month,
      yearDigit: Number(year),
      week: week === '' ? null : placeOf(week, WEEKS),
    });
  },
  write: (fields) => [
    fields.asset,
    fields.strike,
    kindLetterOf(fields),
    writeMonth(fields),
    String(fields.yearDigit),
    fields.week === null ? '' : letterAt(fields.week, WEEKS),
  ],
});

function kindLetterOf({ premiumStyle, style }: ShortFields): string {
  if (premiumStyle === 'UPFRONT') return style === 'EUROPEAN' ? 'C' : 'A';
  if (style === 'AMERICAN') return 'B';
  throw new RangeError('A short code has no letter for a margined European option.');
}
