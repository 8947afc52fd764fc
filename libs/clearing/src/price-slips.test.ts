import { createReferenceData } from 'kopeck/contracts';
import { clearBook } from './clear-book';
import {
  book,
  errorsOf,
  fixing,
  june,
  position,
  price,
  RECEIPT,
  SI,
  trade,
  warningsOf,
} from './testing/rows';

const doubtsOf = (input) =>
  warningsOf(input).flatMap((warning) => /^IMPLAUSIBLE (.*)/.exec(warning)?.[1] ?? []);
const SBER = 'SBERP170626CE300';
const OZON = { asset: 'OZON', terms: { minStep: '1', stepValue: '1', lotCoeff: '1' } };
const expiring = (rows) => book(17, 17, { underlyingPrices: [fixing(17, '82')], ...rows });
const ozon = (...decisions) =>
  book(9, 17, {
    positions: [position(1, null, { code: RECEIPT })],
    underlyingPrices: [fixing(17, '450', 'OZON')],
    terms: [OZON, ...decisions.map((decision) => ({ code: RECEIPT, ...decision }))],
  });
const split = { from: june(10), positionFactor: '10', terms: { strike: '400' } };

test.each([
  [
    "the future's price as the option's",
    book(9, 9, { positions: [position(1, '1.1')], settlementPrices: [price(9, '79.2')] }),
    ['PRICE_FAR_FROM_SETTLEMENT settlementPrices.0.price'],
  ],
  [
    'a trade at the strike',
    book(9, 9, { trades: [trade(9, 1, '80')], settlementPrices: [price(9, '1.2')] }),
    ['PRICE_FAR_FROM_SETTLEMENT trades.0.price'],
  ],
  [
    'an option deep in the money',
    book(9, 9, { positions: [position(1, '45')], settlementPrices: [price(9, '48')] }),
    [],
  ],
  [
    'a last price of zero in the money',
    expiring({ positions: [position(1, '0')] }),
    ['REFERENCE_PRICE_FAR_FROM_WORTH positions.0'],
  ],
  [
    "the future's price on the last day",
    expiring({ trades: [trade(17, 1, '79')] }),
    ['REFERENCE_PRICE_FAR_FROM_WORTH trades.0.price'],
  ],
  ['an ordinary last day', expiring({ positions: [position(1, '1.7')] }), []],
  [
    "a trade's total as its price",
    book(9, 9, {
      trades: [trade(9, 2, '160000', { code: SI })],
      settlementPrices: [price(9, '80100', SI)],
    }),
    ['PRICE_FAR_FROM_SETTLEMENT trades.0.price'],
  ],
  [
    'a crash of 40%',
    book(9, 9, {
      positions: [position(1, '100000', { code: SI })],
      settlementPrices: [price(9, '60000', SI)],
    }),
    [],
  ],
  [
    'a premium in kopecks',
    book(9, 9, { trades: [trade(9, 1, '525', { code: SBER })] }),
    ['OPTION_PRICE_UNLIKELY trades.0.price'],
  ],
  [
    "a share's step a hundred times its known value",
    book(9, 9, {
      trades: [trade(9, 1, '5.25', { code: SBER })],
      terms: [{ code: SBER, terms: { stepValue: '1' } }],
    }),
    ['STEP_VALUE_UNLIKELY terms.0.terms.stepValue'],
  ],
  [
    'a price two days after a given last day',
    book(9, 11, {
      positions: [position(1, '80000', { code: SI })],
      settlementPrices: [9, 10, 11].map((day) => price(day, '80100', SI)),
      terms: [{ code: SI, terms: { lastTradingDay: june(9) } }],
    }),
    ['FUTURE_PRICED_AFTER_END settlementPrices.2.price'],
  ],
  ['a split', ozon(split), []],
  [
    'a split sent twice',
    ozon(split, { ...split, from: june(11) }),
    ['POSITION_FACTOR_REPEATED terms.2.positionFactor'],
  ],
  [
    'a split with no factor',
    ozon({ ...split, positionFactor: null }),
    ['STRIKE_SPLIT_ALONE terms.1.terms.strike'],
  ],
  [
    "the share's price as a fair value",
    ozon({ terms: { fairValue: '4100' } }),
    ['FAIR_VALUE_UNLIKELY terms.1.terms.fairValue'],
  ],
])('%s', (_, input, doubts) => {
  expect(doubtsOf(input)).toEqual(doubts);
});

test('a refused row of terms is not also said to miss the book', () => {
  const input = ozon({ ...split, from: null });
  expect(errorsOf(input)).toEqual([expect.stringContaining('POSITION_FACTOR_WITHOUT_DAY')]);
  expect(clearBook(input).warnings).toEqual([]);
});

test('two different trades under one placeholder number are no repeat', () => {
  const trades = [trade(9, 1, '1.1', { id: '0' }), trade(9, 2, '1.2', { id: '0' })];
  expect(doubtsOf(book(9, 9, { trades, settlementPrices: [price(9, '1.2')] }))).toEqual([]);
});

test.each([
  ['SBRP170626CE300', ['DECISION_ASSET_UNKNOWN']],
  [SBER, []],
])('a decision on %s in reference data', (code, reasons) => {
  const { warnings } = createReferenceData({ decisions: [{ code, strike: '290' }] });
  expect(warnings.map(({ reason }) => reason)).toEqual(reasons);
});
