import fc from 'fast-check';
import { createReferenceData } from 'kopeck/contracts';
import { computeExercise } from 'kopeck/expiration';
import { unwrap } from 'kopeck/outcome';
import { computePremium, computeVariationMargin } from 'kopeck/premium';
import { clearBook } from './clear-book';
import { BRENT, INDEX, june, RECEIPT } from './testing/rows';

/** All three options are listed to end on the 17th. */
const LISTED_END = 17;
const DAYS = [8, 9, 10, 11, 15, 16, 17, 18, 19, 22, 23];
const decimals = (min, max, places) =>
  fc.integer({ min, max }).map((units) => (units / 10 ** places).toFixed(places));
const some = (fields) => fc.record(fields, { requiredKeys: [] });
const stepValues = decimals(1, 999, 3);

const OPTIONS = [
  {
    code: BRENT,
    underlying: 'BR-7.26',
    isMargined: true,
    fixings: decimals(7700, 8300, 2),
    changes: fc.oneof(
      fc.record({ stepValue: stepValues, stepValueCurrency: fc.constantFrom('USD', 'RUB') }),
      fc.record({ strike: decimals(77, 83, 0) }),
    ),
  },
  {
    code: RECEIPT,
    underlying: 'OZON',
    fixings: decimals(390_000, 420_000, 2),
    changes: some({
      stepValue: stepValues,
      strike: decimals(3900, 4100, 0),
      lotCoeff: fc.constantFrom('1', '2'),
      positionFactor: fc.constantFrom('2', '10'),
      fairValue: decimals(1, 9999, 2),
    }),
  },
  {
    code: INDEX,
    underlying: 'IUSD2',
    fixings: decimals(700_000, 900_000, 4),
    changes: some({ stepValue: stepValues, premiumDueDate: fc.constantFrom(june(15), june(16)) }),
  },
];

const assets = ['OZON', 'UR2'].map((asset) => ({
  asset,
  minStep: '0.01',
  stepValue: '0.01',
  ...(asset === 'OZON' && { family: 'MOEX_PREMIUM', lotCoeff: '1' }),
}));

const daily = (values) => fc.record(Object.fromEntries(DAYS.map((day) => [day, values])));

/** Decisions apply from any day, closed ones too, and the last of them may move the end. */
const livesOf = ({ changes, fixings }) =>
  fc.record({
    traded: fc.constantFrom(8, 9, 10, 11, 15, 16),
    quantity: fc.constantFrom(-7, -2, 1, 3, 8),
    price: decimals(1, 500, 2),
    closes: daily(decimals(1, 500, 2)),
    rates: daily(decimals(750_000, 850_000, 4)),
    fixings: daily(fixings),
    dated: fc.uniqueArray(fc.tuple(fc.integer({ min: 8, max: 16 }), changes), {
      maxLength: 3,
      selector: ([from]) => from,
    }),
    ends: fc.constantFrom(16, LISTED_END, 18),
    executed: fc.constantFrom(undefined, 19, 22),
    paid: fc.constantFrom(undefined, 23, 24),
  });

function decisionsOf({ code }, { dated, ends, executed, paid }) {
  const changed = dated.filter(([, change]) => Object.keys(change).length > 0);
  const dates = {
    lastTradingDay: june(ends),
    ...(executed && { executionDate: june(executed) }),
    ...(paid && { settlementDate: june(paid) }),
  };
  return [...changed, [7, dates]].map(([from, change]) => ({ code, from: june(from), ...change }));
}

/** The life of the one trade, from the single operations alone. */
function singly({ code, isMargined }, life, referenceData) {
  const { traded, closes, rates, fixings, ends, executed = ends } = life;
  const run = (operation, day, input) =>
    unwrap(operation({ code, date: june(day), usdRate: rates[day], ...input }, { referenceData }));
  let { quantity, price } = life;

  const results = isMargined ? [] : [run(computePremium, traded, { quantity, price })];
  for (const day of DAYS.filter((day) => day >= traded && day <= ends && day < executed)) {
    if (!isMargined) break;
    const prices = { referencePrice: price, settlementPrice: (price = closes[day]) };
    results.push(run(computeVariationMargin, day, { quantity, ...prices }));
  }
  for (const [from, { positionFactor = 1 }] of life.dated) {
    if (from > traded) quantity *= positionFactor;
  }
  const last = { quantity, referencePrice: price, underlyingPrice: fixings[executed] };
  return [...results, run(computeExercise, executed, last)];
}

function bookOf({ code, underlying }, { traded, quantity, price, closes, rates, fixings }) {
  const rowsOf = (values, make) => DAYS.map((day) => ({ date: june(day), ...make(values[day]) }));
  return {
    from: june(DAYS[0]),
    to: june(DAYS.at(-1)),
    trades: [{ account: 'A', code, date: june(traded), quantity, price }],
    settlementPrices: rowsOf(closes, (price) => ({ code, price })),
    underlyingPrices: rowsOf(fixings, (price) => ({ underlying, price })),
    usdRates: rowsOf(rates, (rate) => ({ rate })),
  };
}

const linesOf = (results) => [
  ...results
    .flatMap(({ obligations }) => obligations.filter(({ amount }) => amount !== '0.00'))
    .map(({ date, kind, amount, dueDate }) => `${date} ${kind} ${amount} due ${dueDate}`),
  ...results
    .flatMap(({ deliveries = [] }) => deliveries)
    .map(({ date, quantity, future, price }) => `${date} ${quantity} ${future} at ${price}`),
];

test.each(OPTIONS)(
  'under any dated decisions, a book of $code agrees with the single operations',
  (option) => {
    const agrees = (life) => {
      const decisions = decisionsOf(option, life).map((row) => ({
        ...row,
        seriesDate: june(LISTED_END),
      }));
      const decided = unwrap(createReferenceData({ assets, decisions }));
      const expected = linesOf(singly(option, life, decided));
      const book = bookOf(option, life);
      expect(linesOf([unwrap(clearBook(book, { referenceData: decided }))])).toEqual(expected);

      // The same decisions, as the book's own terms.
      const terms = decisionsOf(option, life).map(({ code, from, positionFactor, ...terms }) => {
        return { code, from, positionFactor, terms };
      });
      const referenceData = unwrap(createReferenceData({ assets }));
      expect(linesOf([unwrap(clearBook({ ...book, terms }, { referenceData }))])).toEqual(expected);
    };
    fc.assert(fc.property(livesOf(option), agrees), { numRuns: 60 });
  },
);
