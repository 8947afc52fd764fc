import { success } from 'kopeck/outcome';
import type { TwelveFields } from '../fields';
import { Grammar } from '../grammar';
import { letterAt, placeOf, readMonth, writeMonth, YEAR_DIGIT } from '../pieces';
import { FIVE_DIGIT_STRIKE, PREFIX } from './twelve';

// «Спецификация расчётных премиальных опционов европейского типа на индекс IUSD2», appendix 1.

const WEEKS = 'FGHIJ';
const DAYS = 'HIJKL';

export const INDEX_12 = new Grammar<TwelveFields>({
  name: 'a twelve-character index code',
  pieces: [
    PREFIX,
    {
      ...FIVE_DIGIT_STRIKE,
      pattern: /00000(?!\d[A-Z]\d)/,
      expected: '00000, as the strike of an IUSD2 option is zero (clause 2.2)',
    },
    { field: 'month', pattern: /[A-L]/, expected: 'A to L, for January to December' },
    YEAR_DIGIT,
    { field: 'week', pattern: /[F-J]/, expected: 'F to J, for weeks one to five' },
    { field: 'day', pattern: /[H-L]/, expected: 'H to L, for trading days one to five' },
  ],
  read: ([asset = '', , month = '', year = '', week = '', day = '']) =>
    success({
      format: 'INDEX_12',
      asset,
      type: 'CALL',
      style: 'EUROPEAN',
      premiumStyle: 'UPFRONT',
      strike: '0',
      month: readMonth(month).month,
      yearDigit: Number(year),
      week: placeOf(week, WEEKS),
      day: placeOf(day, DAYS),
      settlement: 'CASH',
      tradingMode: null,
    }),
  write: (fields) => [
    fields.asset,
    fields.strike.padStart(5, '0'),
    writeMonth(fields),
    String(fields.yearDigit),
    letterAt(fields.week, WEEKS),
    letterAt(fields.day, DAYS),
  ],
});
