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
import { expecting } from '../scanner';

// No specification defines short codes. This is the shape of the exchange's real listings.

const WEEKS = 'ABCDE';

export const MOEX_SHORT = new Grammar<ShortFields>({
  shape: 'SHORT',
  pieces: [
    {
      field: 'asset',
      pattern: /[A-Z0-9]{2}/,
      expected: expecting(
        'SHORT_ASSET',
        'two letters or digits, such as RI or Si',
        'две латинские буквы или цифры, например RI или Si',
      ),
      reach: /.{0,2}/,
    },
    DECIMAL_STRIKE,
    {
      field: 'kind',
      pattern: /[ABC]/,
      expected: expecting(
        'KIND',
        'B for margined American, C for upfront European or A for upfront American',
        'B (маржируемый американский), C (премиальный европейский) или A (премиальный американский)',
      ),
    },
    MONTH_AND_TYPE,
    YEAR_DIGIT,
    {
      field: 'week',
      pattern: /[A-E]|$/,
      expected: expecting(
        'SHORT_WEEK',
        "A to E for a weekly series, or nothing for the month's main one",
        'буква от A до E для недельной серии или ничего для основной серии месяца',
      ),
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
