// Every money formula against BigInt fractions. The premium lib's are here too, to share one oracle.
import fc from 'fast-check';
import { unwrap } from 'kopeck/outcome';
import { computePremium, computeVariationMargin } from 'kopeck/premium';
import { computeExercise } from './compute-exercise';
import { exact, isHalfKopeck, minus, money, over, round, times } from './testing/fractions';

const LARGEST = '999999999999999999.999999999999';
const SMALLEST = '0.000000000001';
const MOST = 2_147_483_647;

const decimal = (digits, places) =>
  fc.bigInt(1n, 10n ** BigInt(digits + places) - 1n).map((units) => {
    const text = String(units).padStart(places + 1, '0');
    return `${text.slice(0, -places)}.${text.slice(-places)}`;
  });

/** P and Q are prices, K the strike, L is Lot_Coeff, D the dollar rate and N the quantity. */
const inputs = (price, term) =>
  fc.record({
    P: price,
    Q: price,
    K: price,
    R: term,
    W: term,
    L: term,
    D: term,
    N: fc.oneof(fc.integer({ min: -MOST, max: MOST }).filter(Boolean), fc.constantFrom(1, -1, 3)),
  });
const extreme = fc.constantFrom(LARGEST, SMALLEST);
const anySize = fc.oneof(decimal(3, 2), decimal(6, 6), decimal(18, 12), extreme);
/** Prices that end in half a kopeck, under terms that often keep them so. */
const ties = inputs(
  decimal(2, 2).map((price) => `${price}5`),
  fc.constantFrom('1', '1', '3', '7'),
);
const cases = fc.oneof(inputs(fc.oneof(anySize, fc.constant('0')), anySize), ties);
const examples = [MOST, -MOST].map((N) => [
  { P: LARGEST, Q: SMALLEST, K: SMALLEST, R: SMALLEST, W: LARGEST, L: LARGEST, D: LARGEST, N },
]);

const INDEX = 'UR200000F6HJ';
const RECEIPT = 'OZONP170626CE4000';
const BRENT = 'BR-7.26M170626CA80';

function call(compute, code, { R, W, L, K, D, N }, fields) {
  const terms = { minStep: R, stepValue: W, stepValueCurrency: 'USD', lotCoeff: L, strike: K };
  return unwrap(compute({ code, asOf: '2026-06-01', quantity: N, usdRate: D, terms, ...fields }));
}

function amountsOf({ obligations }) {
  for (const each of obligations) expect(each.steps().at(-1).value).toBe(each.amount);
  return obligations.map(({ amount }) => amount);
}

const premium = (code, c) => call(computePremium, code, c, { date: '2026-06-10', price: c.P });
const margin = (c, fields) =>
  call(computeVariationMargin, BRENT, c, {
    date: '2026-03-20',
    referencePrice: c.Q,
    settlementPrice: c.P,
    ...fields,
  });
const expiry = (code, c, fields) =>
  call(computeExercise, code, c, { underlyingPrice: c.P, referencePrice: c.Q, ...fields });

const ratio = ({ W, D, R }) => over(times(W, D), R);
const byRatio = (price, x) => round(times(price, ratio(x)), 2);
const byK = (price, x) => round(times(price, round(ratio(x), 5)), 2);
const MINUS = exact(-1);
const ifAbove = (gain, amount) => (gain[0] > 0n ? [amount(gain)] : []);
const exactly = (c) => Object.fromEntries(Object.entries(c).map(([name, n]) => [name, exact(n)]));

test.each([
  [
    'IUSD2 4.1.2: the premium',
    (c) => amountsOf(premium(INDEX, c)),
    (x) => [times(byRatio(x.P, x), x.N, MINUS)],
  ],
  [
    'receipts 2.1.3: the premium',
    (c) => amountsOf(premium(RECEIPT, c)),
    (x) => [times(byK(x.P, x), x.N, MINUS)],
  ],
  [
    "energy, appendix 1: a premium's value",
    (c) => [premium(BRENT, c).value.amount],
    (x) => [byRatio(x.P, x)],
  ],
  [
    'energy 2.1.3: the margin',
    (c) => amountsOf(margin(c)),
    (x) => [times(minus(byK(x.P, x), byK(x.Q, x)), x.N)],
  ],
  [
    'RTS 4.2, earlier wording: the margin',
    (c) => amountsOf(margin(c, { edition: 'UNROUNDED_RATIO' })),
    (x) => [times(minus(byRatio(x.P, x), byRatio(x.Q, x)), x.N)],
  ],
  [
    'the two margins of a day with a midday clearing',
    (c) => amountsOf(margin(c, { dayClearing: { settlementPrice: c.K, usdRate: c.L } })),
    (x) => {
      const noon = { ...x, D: x.L };
      const first = minus(byK(x.K, noon), byK(x.Q, noon));
      return [times(first, x.N), times(minus(minus(byK(x.P, x), byK(x.Q, x)), first), x.N)];
    },
  ],
  [
    'energy 2.1.5: the last margin',
    (c) => amountsOf(expiry(BRENT, c)),
    (x) => [times(byK(x.Q, x), x.N, MINUS)],
  ],
  [
    "a delivery's value, with the future below zero",
    (c) => {
      const { deliveries } = expiry(BRENT, c, { date: '2026-06-10', underlyingPrice: `-${c.P}` });
      return deliveries.map(({ value }) => value.amount);
    },
    (x) => [times(minus(byK(times(x.P, MINUS), x), byK(x.K, x)), x.N)],
  ],
  [
    'IUSD2 4.2.2: the settlement',
    (c) => amountsOf(expiry(INDEX, { ...c, K: null })),
    (x) => ifAbove(x.P, (gain) => byRatio(times(gain, x.N), x)),
  ],
  [
    "receipts 2.2.3: a call's settlement",
    (c) => amountsOf(expiry(RECEIPT, c)),
    (x) => ifAbove(minus(times(x.P, x.L), x.K), (gain) => times(byK(gain, x), x.N)),
  ],
  [
    "receipts 2.2.3: a put's settlement",
    (c) => amountsOf(expiry('OZONP170626PE4000', c)),
    (x) => ifAbove(minus(x.K, times(x.P, x.L)), (gain) => times(byK(gain, x), x.N)),
  ],
])('%s', (_, product, oracle) => {
  fc.assert(
    fc.property(cases, (c) => {
      expect(product(c)).toEqual(oracle(exactly(c)).map(money));
    }),
    { examples, numRuns: 200 },
  );
});

test('the generated cases include exact halves of a kopeck', () => {
  const halves = fc
    .sample(cases, 200)
    .map(exactly)
    .filter((x) => isHalfKopeck(times(x.P, ratio(x))));
  expect(halves.length).toBeGreaterThan(30);
});
