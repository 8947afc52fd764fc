import { createReferenceData } from 'kopeck/contracts';
import { unwrap } from 'kopeck/outcome';
import { clearBook } from '../../clear-book';
import {
  book,
  BRENT,
  errorsOf,
  fixing,
  INDEX,
  instruction,
  june,
  linesOf,
  position,
  price,
  rate,
  RECEIPT,
  trade,
} from '../../testing/rows';

const receipt = { code: RECEIPT };
const OZON = { asset: 'OZON', terms: { minStep: '1', stepValue: '1', lotCoeff: '1' } };
const decided = (code, terms, rest) => ({ code, terms, ...rest });
const split = (factor) =>
  decided(RECEIPT, { strike: '400' }, { from: june(15), positionFactor: factor });

test.each([
  [
    'receipts 5.2.3, 5.6: a split multiplies what is carried, and a premium paid before it stands',
    book(11, 17, {
      trades: [trade(11, 2, '150', receipt), trade(15, -5, '16', receipt)],
      underlyingPrices: [fixing(17, '412', 'OZON')],
      terms: [OZON, split('10')],
    }),
    // The 15 that are left settle at 412 − 400.
    ['11: -300.00 due 15', '15: 80.00 due 16', '17: 180.00 due 18'],
  ],
  [
    'a split before the period is already in its positions',
    book(16, 16, { positions: [position(20, null, receipt)], terms: [OZON, split('10')] }),
    [`open: 20 ${RECEIPT} at null`],
  ],
  [
    "energy 5.3: each day's margin uses the terms in force that day",
    book(9, 11, {
      positions: [position(1, '2')],
      settlementPrices: [price(9, '3'), price(10, '4'), price(11, '5')],
      terms: [
        { asset: 'BR', from: june(11), terms: { stepValue: '0.3', stepValueCurrency: 'USD' } },
        decided(BRENT, { stepValue: '0.2', stepValueCurrency: 'USD' }, { from: june(10) }),
      ],
    }),
    ['09: 800.00 due 10', '10: 1600.00 due 11', '11: 2400.00 due 15', `open: 1 ${BRENT} at 5`],
  ],
  [
    "receipts 5.1.2: a moved execution settles at that day's price, and needs none before it",
    book(16, 22, {
      positions: [position(3, null, receipt)],
      underlyingPrices: [fixing(17, '5000', 'OZON'), fixing(22, '4010', 'OZON')],
      terms: [OZON, decided(RECEIPT, { executionDate: june(22) })],
    }),
    ['22: 30.00 due 23'],
  ],
  [
    'a position that awaits its execution is carried between periods',
    book(18, 19, {
      positions: [position(1, '2.5')],
      usdRates: [],
      terms: [decided(BRENT, { executionDate: june(22) })],
    }),
    [`open: 1 ${BRENT} at 2.5`],
  ],
  [
    "energy 5.1: a margined option keeps its last price, and goes to zero at the execution day's k",
    book(17, 22, {
      positions: [position(1, '2')],
      settlementPrices: [price(17, '2.5')],
      underlyingPrices: [fixing(22, '81')],
      usdRates: [rate(17, 80), rate(22, 90)],
      terms: [decided(BRENT, { executionDate: june(22) })],
    }),
    ['17: 400.00 due 18', '22: -2250.00 due 23', '22: 1 BR-7.26'],
  ],
  [
    'a refusal on the last trading day waits for the execution',
    book(17, 22, {
      positions: [position(3, '2')],
      instructions: [instruction(17, 'REFUSE', 1)],
      settlementPrices: [price(17, '2')],
      underlyingPrices: [fixing(22, '81')],
      terms: [decided(BRENT, { executionDate: june(22) })],
    }),
    ['22: -4800.00 due 23', '22: 2 BR-7.26'],
  ],
  [
    'receipts 5.2.8: a fair value stands in for the intrinsic value, and needs no price',
    book(17, 17, {
      positions: [position(-4, null, receipt)],
      terms: [OZON, decided(RECEIPT, { fairValue: '37' })],
    }),
    ['17: -148.00 due 18'],
  ],
  [
    "IUSD2 4.1.3: the premium's due date can move",
    book(9, 9, {
      trades: [trade(9, 1, '79', { code: INDEX })],
      terms: [decided(INDEX, { minStep: '0.001', stepValue: '0.001', premiumDueDate: june(15) })],
    }),
    ['09: -79.00 due 15', `open: 1 ${INDEX} at null`],
  ],
])('%s', (_, input, lines) => {
  expect(linesOf(input)).toEqual(lines);
});

test.each([
  [
    'a factor that leaves a fraction of a contract',
    { positions: [position(3, null, receipt)], terms: [OZON, split('0.5')] },
    /^INVALID_INPUT POSITION_NOT_WHOLE terms.1.positionFactor$/,
  ],
  [
    'a factor with no day',
    { positions: [position(3, null, receipt)], terms: [OZON, { ...split('2'), from: null }] },
    /^INVALID_INPUT \w+ terms.1.positionFactor$/,
  ],
  [
    'a factor on a margined option',
    {
      positions: [position(1, '2')],
      terms: [decided(BRENT, {}, { from: june(15), positionFactor: '2' })],
    },
    /^(NOT_ALLOWED|INVALID_INPUT) \w+ terms.0.positionFactor$/,
  ],
  [
    'a trade between the last trading day and the execution',
    {
      trades: [trade(18, 1, '5', receipt)],
      terms: [OZON, decided(RECEIPT, { executionDate: june(22) })],
    },
    /^CONTRACT_EXPIRED \w+ trades.0.date$/,
  ],
])('%s is refused', (_, rows, error) => {
  const input = book(15, 18, { underlyingPrices: [fixing(17, '400', 'OZON')], ...rows });
  expect(errorsOf(input)).toEqual([expect.stringMatching(error)]);
});

describe('a day halted after listing', () => {
  const halting = (day) => ({
    referenceData: unwrap(
      createReferenceData({ calendar: [{ date: june(day), status: 'HALTED' }] }),
    ),
  });
  const held = (rest) =>
    book(15, 18, {
      positions: [position(1, '2')],
      settlementPrices: [price(15, '3'), price(16, '3')],
      underlyingPrices: [fixing(17, '70'), fixing(18, '70')],
      ...rest,
    });
  const dueDates = (input, context) =>
    unwrap(clearBook(input, context)).obligations.map(({ dueDate }) => dueDate);

  test('needs no price, and nothing is paid on it', () => {
    const input = held({ settlementPrices: [price(15, '3')] });
    expect(dueDates(input, halting(16))).toEqual([june(17), june(18)]);
  });

  test('needs a decision for a contract that was to end on it', () => {
    expect(clearBook(held(), halting(17)).errors).toMatchObject([{ code: 'EXPIRY_UNKNOWN' }]);
    const terms = [decided(BRENT, { lastTradingDay: june(18) })];
    expect(dueDates(held({ terms }), halting(17))).toEqual([june(16), june(19)]);
  });
});
