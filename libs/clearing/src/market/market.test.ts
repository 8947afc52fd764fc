import { clearBook } from '../clear-book';
import {
  book,
  BRENT,
  fixing,
  linesOf,
  position,
  price,
  problemsOf,
  rate,
  trade,
} from '../testing/rows';

/** A position carried over a weekend and sold on the 16th, with more rows after its own. */
function withRows({ settlementPrices = [], underlyingPrices = [], usdRates = [], trades = [] }) {
  return book(13, 16, {
    positions: [position(1, '2')],
    trades: [trade(16, -1, '4'), ...trades],
    settlementPrices: [price(15, '3'), ...settlementPrices],
    underlyingPrices,
    usdRates: [rate(15, 80), rate(16, 80), ...usdRates],
  });
}

test.each([
  [
    'a repeat in another spelling',
    { settlementPrices: [price(15, '3,00', BRENT.toLowerCase())] },
    0,
  ],
  ['other contracts', { settlementPrices: [price(15, '-1', 'RI110000BF6')] }, 0],
  ['other days', { usdRates: [rate(1, 70), rate(1, 71), rate(30, 0)] }, 0],
  ['a day before the calendar', { usdRates: [{ date: '1998-08-17', rate: '6.3' }] }, 0],
  ['a code that cannot be read', { settlementPrices: [price(15, '1', 'Si 80 call')] }, 1],
  ['a future that is not held', { settlementPrices: [price(15, '1', 'SiM6')] }, 0],
  ['a perpetual', { settlementPrices: [price(15, '1', 'USDRUBF')] }, 0],
  ['a spread', { settlementPrices: [price(15, '-1', 'SiM6SiU6')] }, 0],
  ['an underlying that cannot be read', { underlyingPrices: [fixing(15, '1', 'Brent oil')] }, 1],
  ['a rate of zero on a Sunday', { usdRates: [rate(14, 0)] }, 1],
  ['a blank price on a flat day', { settlementPrices: [price(16, '')] }, 1],
  ['a blank price of a future that nothing needs', { underlyingPrices: [fixing(15, '')] }, 1],
])('%s: ignored', (_, rows, warnings) => {
  expect(linesOf(withRows(rows))).toEqual(['15: 800.00 due 16', '16: 800.00 due 17']);
  expect(clearBook(withRows(rows)).warnings).toHaveLength(warnings);
});

test('ignored rows are counted in one warning', () => {
  expect(clearBook(withRows({ usdRates: [rate(13, ''), rate(14, '')] })).warnings).toMatchObject([
    {
      code: 'INPUT_NORMALIZED',
      message: expect.stringContaining('2, the first at usdRates.2.rate'),
    },
  ]);
});

test.each([
  ['two rates', { usdRates: [rate(15, 81)] }, ['INVALID_INPUT usdRates.2.rate']],
  [
    'two prices',
    { settlementPrices: [price(15, '3.1')] },
    ['INVALID_INPUT settlementPrices.1.price'],
  ],
  [
    'two prices of the future',
    { underlyingPrices: [fixing(15, 80), fixing(15, 81, 'br-07.26')] },
    ['INVALID_INPUT underlyingPrices.1.price'],
  ],
  ['a bad rate that is needed', { usdRates: [rate(15, 0)] }, ['INVALID_INPUT usdRates.2.rate']],
  [
    'a bad price that is needed',
    { settlementPrices: [price(15, -3)] },
    ['INVALID_INPUT settlementPrices.1.price'],
  ],
  [
    'a bad date',
    { usdRates: [{ date: '06/15/2026', rate: 80 }] },
    ['INVALID_INPUT usdRates.2.date'],
  ],
  [
    'a bad rate that a refused trade may need',
    { trades: [trade(15, 1, '1', { code: '?' })], usdRates: [rate(14, 0)] },
    ['INVALID_CODE trades.1.code', 'INVALID_INPUT usdRates.2.rate'],
  ],
])('%s: refused', (_, rows, expected) => {
  expect(problemsOf(withRows(rows))).toEqual(expected);
});

test('a row that cannot be read is an error when a price is missing', () => {
  const input = { ...withRows({}), settlementPrices: [price(15, '3', 'BR-7.26M170626XA80')] };
  expect(problemsOf(input)).toEqual([
    'MISSING_PRICE settlementPrices',
    'INVALID_CODE settlementPrices.0.code',
  ]);
});

test('every missing price and rate is named, once however many hold the contract', () => {
  const positions = [position(1), position(-1, null, { account: 'B' })];
  const { errors } = clearBook(book(16, 17, { positions, usdRates: [] }));
  expect(errors.map(({ code, path, message }) => [code, path.join('.'), message])).toEqual([
    ['MISSING_PRICE', 'positions.0.settlementPrice', expect.stringContaining(BRENT)],
    ['MISSING_RATE', 'usdRates', expect.stringContaining('2026-06-16')],
    ['MISSING_PRICE', 'settlementPrices', expect.stringContaining(`${BRENT} on 2026-06-16`)],
    ['MISSING_RATE', 'usdRates', expect.stringContaining('2026-06-17')],
    ['MISSING_PRICE', 'underlyingPrices', expect.stringContaining('BR-7.26 on 2026-06-17')],
  ]);
});

test('a book can open on the first day of the calendar', () => {
  const input = { from: '2010-01-01', to: '2010-01-02', positions: [position(1)] };
  expect(problemsOf(input)).toEqual(['MISSING_PRICE positions.0.settlementPrice']);
});
