import { unwrap } from 'kopeck/outcome';
import { clearBook } from '../clear-book';
import {
  book,
  errorsOf,
  fixing,
  instruction,
  june,
  linesOf,
  position,
  price,
  rate,
  SI,
  trade,
  warningsOf,
} from '../testing/rows';

const si = { code: SI };

test.each([
  [
    'a rouble future is margined to its last settlement price, and then closes',
    book(16, 22, {
      trades: [trade(16, 3, '80000', si), trade(17, -1, '80400', { code: 'SiM6' })],
      settlementPrices: [price(16, '80100', SI), price(17, '80300', SI), price(18, '79950', SI)],
    }),
    // 3 × 100; 3 × 200 + 100; 2 × −350.
    ['16: 300.00 on Si-6.26', '17: 700.00 on Si-6.26', '18: -700.00 on Si-6.26'],
  ],
  [
    'a price after the last trading day moves no money',
    book(18, 19, {
      positions: [position(1, '80000', si)],
      settlementPrices: [price(18, '80010', SI), price(19, '90000', SI)],
    }),
    ['18: 10.00 on Si-6.26'],
  ],
  [
    'a step in dollars: each price is rounded by itself at the k of the day',
    book(9, 9, {
      positions: [position(-2, '110130', { code: 'RIM6' })],
      settlementPrices: [price(9, '110457', 'RTS-6.26')],
      usdRates: [rate(9, '78.4567')],
    }),
    // k = Round(0.2 × 78.4567 / 10; 5) = 1.56913, and −2 × (173321.39 − 172808.29).
    ['09: -1026.20 on RTS-6.26', 'open: -2 RTS-6.26 at 110457'],
  ],
  [
    "a step in yuan goes through the yuan's rate",
    book(9, 9, {
      trades: [trade(9, 5, '7.1', { code: 'UCNY-6.26' })],
      settlementPrices: [price(9, '7.112', 'UCNY-6.26')],
      rates: [{ currency: 'CNY', date: june(9), rate: '11.25' }],
    }),
    // 5 × 12 steps × 11.25.
    ['09: 675.00 on UCNY-6.26', 'open: 5 UCNY-6.26 at 7.112'],
  ],
  [
    'the dollar can stand among the other rates',
    book(9, 9, {
      trades: [trade(9, 1, '80', { code: 'BR-9.26' })],
      settlementPrices: [price(9, '80.5', 'BRU6')],
      usdRates: [],
      rates: [{ currency: 'USD', date: june(9), rate: '70' }],
    }),
    ['09: 350.00 on BR-9.26', 'open: 1 BR-9.26 at 80.5'],
  ],
  [
    'a commodity can settle below zero',
    book(9, 9, {
      positions: [position(1, '2', { code: 'BR-9.26' })],
      settlementPrices: [price(9, '-1.5', 'BR-9.26')],
    }),
    ['09: -2800.00 on BR-9.26', 'open: 1 BR-9.26 at -1.5'],
  ],
  [
    'a price among the underlying prices is a settlement price too',
    book(9, 9, {
      positions: [position(1, '80000', si)],
      underlyingPrices: [fixing(9, '80025', 'SiM6')],
    }),
    ['09: 25.00 on Si-6.26', 'open: 1 Si-6.26 at 80025'],
  ],
  [
    'terms give an unknown future its step and its last day',
    book(9, 11, {
      positions: [position(2, '50', { code: 'NEWF-6.26' })],
      settlementPrices: [price(9, '51', 'NEWF-6.26'), price(10, '50.5', 'NEWF-6.26')],
      terms: [
        { code: 'NEWF-6.26', terms: { minStep: '0.5', stepValue: '5', lastTradingDay: june(10) } },
      ],
    }),
    ['09: 20.00 on NEWF-6.26', '10: -10.00 on NEWF-6.26'],
  ],
])('%s', (_, input, lines) => {
  expect(linesOf(input)).toEqual(lines);
});

test("a future's margin is due as an option's, counts in the totals, and cites no clause", () => {
  const { futureMargins, totals } = unwrap(
    clearBook(
      book(11, 11, {
        trades: [trade(11, 1, '80000', si), trade(11, 1, '2')],
        settlementPrices: [price(11, '80100', SI), price(11, '2.5')],
      }),
    ),
  );
  const [margin] = futureMargins;
  expect(margin).toMatchObject({ dueDate: june(15), amount: '100.00', currency: 'RUB' });
  expect(margin.steps().at(-1).value).toBe('100.00');
  expect(margin.steps().filter(({ clause }) => clause)).toEqual([]);
  expect(totals).toMatchObject([{ dueDate: june(15), amount: '500.00' }]);
});

test('the shares that a share future delivers are said to be left out', () => {
  const held = (quantity) =>
    book(18, 18, {
      positions: [position(1, '30000', { code: 'SRM6' })],
      trades: [trade(18, quantity, '30010', { code: 'SRM6' })],
      settlementPrices: [price(18, '30020', 'SRM6')],
    });
  expect(warningsOf(held(1))).toEqual(['RULE_ASSUMED SHARE_DELIVERY_LEFT_OUT positions.0.code']);
  expect(warningsOf(held(-1))).toEqual([]);
});

test.each([
  [
    'a rate of the wrong currency',
    {
      positions: [position(1, '7', { code: 'UCNY-6.26' })],
      settlementPrices: [price(9, '7.1', 'UCNY-6.26')],
    },
    /^MISSING_\w+ \w+ rates/,
  ],
  [
    'two prices that disagree, one in each list',
    {
      positions: [position(1, '80000', si)],
      settlementPrices: [price(9, '80010', SI)],
      underlyingPrices: [fixing(9, '80020', 'SiM6')],
    },
    /^INVALID_INPUT QUOTES_CONFLICT underlyingPrices.0.price/,
  ],
  [
    'an instruction',
    { instructions: [instruction(9, 'EXERCISE', 1, si)] },
    /^NOT_ALLOWED INSTRUCTION_ON_FUTURE/,
  ],
  ['a perpetual', { trades: [trade(9, 1, '80', { code: 'USDRUBF' })] }, /^NOT_ALLOWED .* trades.0/],
  ['a spread', { trades: [trade(9, 1, '80', { code: 'SiM6SiU6' })] }, /^NOT_ALLOWED .* trades.0/],
  [
    'a trade after the last day',
    { trades: [trade(9, 1, '80000', { code: 'Si-3.26' })] },
    /^CONTRACT_EXPIRED .* trades.0/,
  ],
])('%s is refused', (_, rows, error) => {
  expect(errorsOf(book(9, 9, rows))).toEqual([expect.stringMatching(error)]);
});

test('perpetuals and spreads among the prices are passed over', () => {
  const input = book(9, 9, {
    positions: [position(1, '80000', si)],
    settlementPrices: ['USDRUBF', 'SiM6SiU6', SI].map((code) => price(9, '80001', code)),
  });
  expect(warningsOf(input)).toEqual([]);
});
