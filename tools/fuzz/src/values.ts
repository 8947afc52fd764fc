// Well-formed values, with the ends of each range among them.
import fc from 'fast-check';
import { addDays, dateOf, type PlainDate } from 'kopeck/calendar';
import { CODE_FORMATS } from 'kopeck/code-grammar';

const FIRST_DAY = dateOf({ year: 2010, month: 1 }, 1);
const LAST_DAY = dateOf({ year: 2099, month: 12 }, 31);

export const oneOf = (words: string): fc.Arbitrary<string> => fc.constantFrom(...words.split(' '));

const from = (day: PlainDate, min: number, max: number): fc.Arbitrary<PlainDate> =>
  fc.integer({ min, max }).map((days) => addDays(day, days));

export const day: fc.Arbitrary<PlainDate> = fc.oneof(
  fc.constantFrom(FIRST_DAY, LAST_DAY),
  from(FIRST_DAY, 0, 20),
  from(LAST_DAY, -20, 0),
  from(FIRST_DAY, 0, 32_871),
  from(dateOf({ year: 2026, month: 3 }, 23), -400, 400),
  from(dateOf({ year: 2027, month: 3 }, 17), -60, 60),
);

export const date: fc.Arbitrary<string> = fc.oneof(
  day,
  day.map((each) => each.split('-').reverse().join('.')),
);

const LARGEST = '999999999999999999.999999999999';

export const positive: fc.Arbitrary<string> = fc.oneof(
  fc.integer({ min: 1, max: 200_000 }).map(String),
  oneOf(`0.01 0,5 3 3.125 81.2345 0.000000000001 ${LARGEST}`),
);

export const decimal: fc.Arbitrary<string> = fc.oneof(
  positive,
  positive,
  fc.constantFrom('0', '-0', '-37.63', '1 234,56', '1,234.5', '.5', `-${LARGEST}`),
);

export const quantity: fc.Arbitrary<number> = fc.oneof(
  fc.constantFrom(1, -1, 2, -3, 7),
  fc.constantFrom(1, -1, 2, -3, 7, 1e9, -1e9, 2 ** 31 - 1, -(2 ** 31)),
);

export const asset = oneOf('RTS BR NG Si SBER SBRF GAZR UR2 IUSD2 GCM DEMO MIX');
export const currency = oneOf('RUB USD EUR CNY HKD');
export const edition = oneOf('CURRENT UNROUNDED_RATIO');
export const format = fc.constantFrom(...CODE_FORMATS);
export const family = oneOf(
  'COMMODITY_ZERO_STRIKE IUSD2 MOEX_RTS MOEX_ENERGY MOEX_PREMIUM MOEX_OTHER_MARGINED',
);
