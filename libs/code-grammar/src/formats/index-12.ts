import { success } from 'kopeck/outcome';
import type { TwelveFields } from '../fields';
import { Grammar } from '../grammar';
import { letterAt, placeOf, readMonth, writeMonth, YEAR_DIGIT } from '../pieces';
import { expecting } from '../scanner';
import { FIVE_DIGIT_STRIKE, PREFIX } from './twelve';

// «Спецификация расчётных премиальных опционов европейского типа на индекс IUSD2», appendix 1.

const WEEKS = 'FGHIJ';
const DAYS = 'HIJKL';

export const INDEX_12 = new Grammar<TwelveFields>({
  shape: 'INDEX',
  pieces: [
    PREFIX,
    {
      ...FIVE_DIGIT_STRIKE,
      pattern: /00000(?!\d[A-Z]\d)/,
      expected: expecting(
        'ZERO_STRIKE',
        '00000, as the strike of an IUSD2 option is zero (clause 2.2)',
        '00000, так как цена исполнения опциона на IUSD2 равна нулю (пункт 2.2)',
      ),
    },
    {
      field: 'month',
      pattern: /[A-L]/,
      expected: expecting(
        'INDEX_MONTH',
        'A to L, for January to December',
        'буква от A (январь) до L (декабрь)',
      ),
    },
    YEAR_DIGIT,
    {
      field: 'week',
      pattern: /[F-J]/,
      expected: expecting(
        'INDEX_WEEK',
        'F to J, for weeks one to five',
        'буква от F (первая неделя) до J (пятая)',
      ),
    },
    {
      field: 'day',
      pattern: /[H-L]/,
      expected: expecting(
        'INDEX_DAY',
        'H to L, for trading days one to five',
        'буква от H (первый торговый день) до L (пятый)',
      ),
    },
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
