import { unwrap } from 'kopeck/outcome';
import { computeExercise } from './compute-exercise';
import { problemsOf, summaryOf, workingOf } from './testing/results';

// k is 800, so each contract's last margin is 1200.
const CALL = {
  code: 'BR-7.26M170626CA80',
  quantity: 7,
  underlyingPrice: '80',
  referencePrice: '1.5',
  usdRate: '80',
};
const PUT = { ...CALL, code: 'BR-7.26M170626PA80' };
const RTS = { ...CALL, code: 'RTS-6.26M180626PA110000', underlyingPrice: '105000' };
const EARLY = { date: '2026-06-11', underlyingPrice: null };

test.each([
  ['energy 2.2.3.1: a call in the money', CALL, { underlyingPrice: '80.01' }, 7, 7],
  ['energy 2.2.3.1: a put in the money', PUT, { underlyingPrice: '79.99' }, 7, -7],
  ['energy 2.2.3.1: a future below zero', PUT, { underlyingPrice: '-37.63' }, 7, -7],
  ['energy 2.2.3: a call out of the money', CALL, { underlyingPrice: '79.99' }, 0, 0],
  ['energy 2.2.3: a put out of the money', PUT, { underlyingPrice: '80.01' }, 0, 0],
  ['energy 2.2.3.2: half of the calls, rounded up', CALL, {}, 4, 4],
  ['energy 2.2.3.2: half of the puts, rounded down', PUT, {}, 3, -3],
  ['energy 2.2.3.2: one call', CALL, { quantity: 1 }, 1, 1],
  ['energy 2.2.3.2: one put', PUT, { quantity: 1 }, 0, 0],
  ['energy 2.2.7: a refusal of part', CALL, { underlyingPrice: 90, refused: 2 }, 5, 5],
  ['energy 2.2.7: a refusal of all', CALL, { underlyingPrice: 90, refused: 7 }, 0, 0],
  ['energy 2.2.7: a refusal comes before the halving', CALL, { refused: 2 }, 3, 3],
  ["energy 2.2.1: a call's writer sells the future", CALL, { quantity: -7 }, 4, -4],
  ["energy 2.2.1: a put's writer buys it", PUT, { quantity: -7 }, 3, 3],
  ['an assignment of none', CALL, { quantity: -7, underlyingPrice: 90, assigned: 0 }, 0, 0],
  ['one out of the money', CALL, { quantity: -7, underlyingPrice: 70, assigned: 2 }, 2, -2],
])('%s', (_, base, change, exercised, futures) => {
  const input = { ...base, ...change };
  // Exercised or not, every contract is marked to zero.
  const margin = `${-1200 * input.quantity}.00 on 2026-06-18`;
  const delivery = futures ? `, ${futures} BR-7.26 at 80` : '';
  expect(summaryOf(computeExercise(input))).toBe(
    `${exercised} of ${Math.abs(input.quantity)}, ${margin}${delivery}`,
  );
});

test.each([
  ['energy 2.2.5: an early exercise', EARLY, '7 of 7, -8400.00 on 2026-06-15, 7 BR-7.26 at 80'],
  [
    'energy 2.2.2: an early assignment, whatever the price',
    { ...EARLY, quantity: -7, underlyingPrice: 70 },
    '7 of 7, 8400.00 on 2026-06-15, -7 BR-7.26 at 80',
  ],
  [
    "energy 5.1: once the expiry is put off, the code's date is early",
    { date: '2026-06-17', terms: { lastTradingDay: '2026-06-19', settlementDate: '2026-06-25' } },
    '7 of 7, -8400.00 on 2026-06-18, 7 BR-7.26 at 80',
  ],
  [
    'a changed strike and future',
    { terms: { strike: '79.5', underlying: 'BR-8.26' } },
    '7 of 7, -8400.00 on 2026-06-18, 7 BR-8.26 at 79.5',
  ],
  [
    'an expiry on a Sunday',
    { code: 'BR-7.26M140626CA80' },
    '4 of 7, -8400.00 on 2026-06-15, 4 BR-7.26 at 80',
  ],
  [
    'energy 1.6: a short code with its date from the list',
    { code: 'BR80BF6', asOf: '2026-06-01', terms: { lastTradingDay: '2026-06-24' } },
    '4 of 7, -8400.00 on 2026-06-25, 4 BR-7.26 at 80',
  ],
])('%s', (_, change, expected) => {
  expect(summaryOf(computeExercise({ ...CALL, ...change }))).toBe(expected);
});

test('energy 2.1.5: the steps show the price of zero', () => {
  expect(workingOf(computeExercise({ ...CALL, demanded: 7 }))).toEqual([
    '0 = 0 [2.1.5]',
    '0.1 × 80 = 8 [2.1.3]',
    'Round(8 / 0.01; 5) = 800.00000 [2.1.3]',
    'Round(0 × 800.00000; 2) − Round(1.5 × 800.00000; 2) = -1200.00 [2.1.3]',
    '-1200.00 × 7 = -8400.00 [2.1.6]',
  ]);
});

test("an RTS option's cash figure is its delivery's value", () => {
  const [delivery] = unwrap(computeExercise(RTS)).deliveries;
  expect(delivery).toMatchObject({
    contract: { settlement: 'CASH' },
    future: 'RTS-6.26',
    quantity: -7,
    value: { amount: '56000.00', currency: 'RUB' }, // 7 × 5000 × 1.6
  });
});

test('with no price of the future, an early exercise has no moneyness and no value', () => {
  expect(unwrap(computeExercise({ ...CALL, ...EARLY }))).toMatchObject({
    moneyness: null,
    deliveries: [{ date: '2026-06-11', value: null }],
  });
});

test.each([
  ['a holder at the money', {}, []],
  ['a writer at the money', { quantity: -7 }, [/allocation/]],
  ['a writer in the money', { quantity: -7, underlyingPrice: 90 }, []],
  ['a writer who knows the assignment', { quantity: -7, assigned: 1 }, []],
  ['RTS', RTS, [/no exercise clause/]],
  ['the eve of automatic exercise', { code: 'BR-5.15M130415CA80' }, [/2015-04-14/]],
  ['its first day', { code: 'BR-5.15M140415CA80' }, []],
])('what is assumed for %s', (_, change, patterns) => {
  expect(computeExercise({ ...CALL, ...change }).warnings).toMatchObject(
    patterns.map((words) => ({ code: 'RULE_ASSUMED', message: expect.stringMatching(words) })),
  );
});

test.each([
  [{ refused: 8 }, ['INVALID_INPUT refused']],
  [{ refused: -1 }, ['INVALID_INPUT refused']],
  [{ refused: 1, quantity: -7 }, ['INVALID_INPUT refused']],
  [{ refused: 1, ...EARLY }, ['NOT_ALLOWED refused']],
  [{ assigned: 1 }, ['INVALID_INPUT assigned']],
  [{ assigned: 8, quantity: -7 }, ['INVALID_INPUT assigned']],
  [{ assigned: 2, quantity: -7, ...EARLY }, ['INVALID_INPUT assigned']],
  [{ code: 'RTS-6.26M180626PE110000', ...EARLY }, ['NOT_ALLOWED date']],
  [{ code: 'BR80BF6', asOf: '2026-06-01' }, ['EXPIRY_UNKNOWN code']],
  [{ code: 'RI110000BF6', asOf: 'June' }, ['INVALID_INPUT asOf']],
  [{ date: '2026-06-13' }, ['NOT_A_TRADING_DAY date']],
  [{ date: '2026-06-18' }, ['CONTRACT_EXPIRED date']],
  [
    { underlyingPrice: null, referencePrice: null, usdRate: null },
    ['MISSING_PRICE underlyingPrice', 'MISSING_PRICE referencePrice', 'MISSING_RATE usdRate'],
  ],
  [
    { quantity: 0, terms: { settlementDate: '2026-06-16' } },
    ['INVALID_INPUT quantity', 'INVALID_INPUT terms.settlementDate'],
  ],
])('%j is refused', (change, expected) => {
  expect(problemsOf(computeExercise({ ...CALL, ...change }))).toEqual(expected);
});
