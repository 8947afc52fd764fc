import { success } from 'kopeck/outcome';
import type { TwelveFields } from '../fields';
import { Grammar } from '../grammar';
import {
  letterAt,
  MONTH_AND_TYPE,
  placeOf,
  readMonth,
  readStrike,
  writeMonth,
  YEAR_DIGIT,
} from '../pieces';
import { expecting } from '../scanner';
import { FIVE_DIGIT_STRIKE, PREFIX } from './twelve';

// «Правила формирования Идентификационного кода расчетных премиальных европейских опционов на
// фьючерсные контракты на товары», clause 2.

/** Item 5: weeks one to five. */
const WEEKS = {
  CASH: { MARGINED: 'ABCDE', UPFRONT: 'FGHIJ' },
  DELIVERY: { MARGINED: 'KLMNO', UPFRONT: 'PQRST' },
} as const;

/** Item 6: trading days one to five. */
const DAYS = {
  EUROPEAN: { MAIN_OR_RFQ: 'ABCDE', NEGOTIATED: 'OPQRS' },
  AMERICAN: { MAIN_OR_RFQ: 'HIJKL', NEGOTIATED: 'TUVWX' },
} as const;

/** A letter's two column headings, and its row. */
function lookUp<A extends string, B extends string>(
  letter: string,
  table: Record<A, Record<B, string>>,
): [A, B, number] {
  for (const group in table) {
    const columns: Record<B, string> = table[group];
    for (const column in columns) {
      const place = placeOf(letter, columns[column]);
      if (place > 0) return [group, column, place];
    }
  }
  throw new RangeError(`The pattern let through ${letter}, which is not in the table.`);
}

export const COMMODITY_12 = new Grammar<TwelveFields>({
  shape: 'COMMODITY',
  pieces: [
    PREFIX,
    FIVE_DIGIT_STRIKE,
    MONTH_AND_TYPE,
    YEAR_DIGIT,
    {
      field: 'week',
      pattern: /[A-T]/,
      expected: expecting(
        'COMMODITY_WEEK',
        'A to T, for the week of the month and the kind of settlement',
        'буква от A до T, означающая неделю месяца и способ расчётов',
      ),
    },
    {
      field: 'day',
      pattern: /[A-EH-LO-X]/,
      expected: expecting(
        'COMMODITY_DAY',
        'A to E or O to S (European), or H to L or T to X (American)',
        'A–E или O–S (европейский опцион) либо H–L или T–X (американский)',
      ),
    },
  ],
  read([asset = '', strike = '', monthLetter = '', year = '', weekLetter = '', dayLetter = '']) {
    const [settlement, premiumStyle, week] = lookUp(weekLetter, WEEKS);
    const [style, tradingMode, day] = lookUp(dayLetter, DAYS);
    const { month, type } = readMonth(monthLetter);
    return success({
      format: 'COMMODITY_12',
      asset,
      type,
      style,
      premiumStyle,
      strike: readStrike(strike),
      month,
      yearDigit: Number(year),
      week,
      day,
      settlement,
      tradingMode,
    });
  },
  write: (fields) => [
    fields.asset,
    fields.strike.padStart(5, '0'),
    writeMonth(fields),
    String(fields.yearDigit),
    letterAt(fields.week, WEEKS[fields.settlement][fields.premiumStyle]),
    letterAt(fields.day, DAYS[fields.style][fields.tradingMode ?? 'MAIN_OR_RFQ']),
  ],
});
