import { unwrap } from 'kopeck/outcome';
import { computeVariationMargin } from './compute-variation-margin';
import { paymentsOf, problemsOf, warningsOf, workingOf } from './testing/results';

// At this rate W / R is 1.578026 for RTS, 789.013 for Brent and 7890.13 for gas.
const RTS = {
  code: 'RTS-6.26M180626CA110000',
  date: '2026-06-10',
  quantity: 2,
  referencePrice: '2000',
  settlementPrice: '5000',
  usdRate: '78.9013',
};
const BRENT = { ...RTS, code: 'BR-7.26M170626CA80', referencePrice: '2.5', settlementPrice: '2' };
const GAS = { ...RTS, code: 'NG-6.26M170626PA3', referencePrice: '0.25', settlementPrice: '0.5' };
const SI = { ...RTS, code: 'Si-6.26M180626CA80000', terms: { minStep: 1, stepValue: 1 } };
const EARLIER = { edition: 'UNROUNDED_RATIO' };
const MIDDAY = { date: '2026-03-20', dayClearing: { settlementPrice: '3000', usdRate: '80' } };

test.each([
  ['RTS 2.1.3.1: 2 × (7890.15 − 3156.06)', RTS, '9468.18'],
  ['RTS 4.2, earlier wording: 2 × (7890.13 − 3156.05)', { ...RTS, ...EARLIER }, '9468.16'],
  ['energy 2.1.3: each price is rounded, 2 × (1578.03 − 1972.53)', BRENT, '-789.00'],
  ['energy 2.1.6: a writer receives what a holder pays', { ...BRENT, quantity: -2 }, '789.00'],
  ['energy 2.1.3: half a kopeck goes up, 2 × (3945.07 − 1972.53)', GAS, '3945.08'],
  ['no move is a plain zero', { ...BRENT, quantity: -2, settlementPrice: '2.50' }, '0.00'],
  ['a step in roubles needs no rate', { ...SI, usdRate: null }, '6000.00'],
])('%s', (_, input, amount) => {
  expect(paymentsOf(computeVariationMargin(input))).toEqual([`${amount} on 2026-06-11`]);
});

test('with a midday clearing the evening pays the rest of the day, at its own k', () => {
  const result = computeVariationMargin({ ...RTS, ...MIDDAY });
  expect(paymentsOf(result)).toEqual(['3200.00 on 2026-03-20', '6268.18 on 2026-03-20']);
  expect(workingOf(result.value.obligations[1]).slice(-2)).toEqual([
    '4734.09 − 1600.00 = 3134.09 [null]',
    '3134.09 × 2 = 6268.18 [null]',
  ]);
});

test.each([
  [
    'energy 2.1.3',
    { ...BRENT, quantity: -2 },
    [
      '0.1 × 78.9013 = 7.89013 [2.1.3]',
      'Round(7.89013 / 0.01; 5) = 789.01300 [2.1.3]',
      'Round(2 × 789.01300; 2) − Round(2.5 × 789.01300; 2) = -394.50 [2.1.3]',
      '-394.50 × (-2) = 789.00 [2.1.6]',
    ],
  ],
  [
    'RTS 4.2, earlier wording',
    { ...RTS, ...EARLIER },
    [
      '0.2 × 78.9013 = 15.78026 [4.2, earlier wording]',
      'Round(5000 × 15.78026 / 10; 2) − Round(2000 × 15.78026 / 10; 2) = 4734.08 [4.2, earlier wording]',
      '4734.08 × 2 = 9468.16 [null]',
    ],
  ],
])('%s: the steps', (_, input, working) => {
  expect(workingOf(unwrap(computeVariationMargin(input)).obligations[0])).toEqual(working);
});

test.each([
  ['the earlier wording on RTS', { ...RTS, ...EARLIER }, []],
  ['the earlier wording on Brent', { ...BRENT, ...EARLIER }, ['RULE_ASSUMED']],
  ['borrowed formulas', SI, ['RULE_ASSUMED']],
  ['a midday clearing', { ...RTS, ...MIDDAY }, ['RULE_ASSUMED']],
  ['a weekend', { ...RTS, date: '2026-06-06' }, ['INPUT_NORMALIZED']],
  ['energy 2.1.5: a price on the last day', { ...BRENT, date: '2026-06-17' }, ['RULE_ASSUMED']],
  ['energy 2.1.5: zero on the last day', { ...BRENT, date: '2026-06-17', settlementPrice: 0 }, []],
])('%s: warnings', (_, input, expected) => {
  expect(warningsOf(computeVariationMargin(input))).toEqual(expected);
});

test.each([
  [{ code: 'OZONP170626CE4000' }, ['NOT_ALLOWED code']],
  [{ edition: 'OLD' }, ['INVALID_INPUT edition']],
  [{ ...MIDDAY, date: '2026-03-23' }, ['NOT_ALLOWED dayClearing']],
  [{ ...MIDDAY, date: '2026-03-21' }, ['NOT_ALLOWED dayClearing']],
  [{ ...MIDDAY, date: '2026-06-19' }, ['CONTRACT_EXPIRED date', 'NOT_ALLOWED dayClearing']],
  [
    { ...MIDDAY, dayClearing: { settlementPrice: '-1' } },
    ['INVALID_INPUT dayClearing.settlementPrice', 'MISSING_RATE dayClearing.usdRate'],
  ],
  [
    { referencePrice: '-1', settlementPrice: '1e3', usdRate: null },
    ['INVALID_INPUT referencePrice', 'INVALID_INPUT settlementPrice', 'MISSING_RATE usdRate'],
  ],
  [
    { date: '2026-06-18', quantity: 0, terms: { settlementDate: '2026-06-17' } },
    ['INVALID_INPUT quantity', 'INVALID_INPUT terms.settlementDate'],
  ],
])('%j is refused', (change, expected) => {
  expect(problemsOf(computeVariationMargin({ ...RTS, ...change }))).toEqual(expected);
});
