import { unwrap } from 'kopeck/outcome';
import { computeExercise } from './compute-exercise';
import { problemsOf, summaryOf, workingOf } from './testing/results';

const INDEX = {
  code: 'UR200000F6HJ',
  asOf: '2026-06-01',
  quantity: 3,
  underlyingPrice: '79.005',
  terms: { minStep: '0.001', stepValue: '0.001' },
};
const CALL = {
  code: 'OZONP170626CE4000',
  quantity: 3,
  underlyingPrice: '1000',
  terms: { minStep: '0.03', stepValue: '0.02', lotCoeff: '10' },
};
const PUT = { ...CALL, code: 'OZONP170626PE4000' };
const amend = (input, terms) => ({ ...input, terms: { ...input.terms, ...terms } });

test.each([
  ['IUSD2 4.2.2, 4.2.3: 237.015 is rounded once', INDEX, '3 of 3, 237.02 on 2026-06-18'],
  ['IUSD2 4.2.2: the writer pays it', { ...INDEX, quantity: -3 }, '3 of 3, -237.02 on 2026-06-18'],
  ['IUSD2 4.2.1: nothing at zero', { ...INDEX, underlyingPrice: 0 }, '0 of 3'],
  ['IUSD2 5.1: a changed strike', amend(INDEX, { strike: 79 }), '3 of 3, 0.02 on 2026-06-18'],
  ['a commodity call', { ...INDEX, code: 'GCM00000F6HC' }, '3 of 3, 237.02 on 2026-06-18'],
  ['receipts 2.2.3: 3 × Round(6000 × 0.66667)', CALL, '3 of 3, 12000.06 on 2026-06-18'],
  [
    'receipts 2.2.2: a put, 3 × Round((4000 − 3990) × 0.66667)',
    { ...PUT, underlyingPrice: 399, quantity: -3 },
    '3 of 3, -20.01 on 2026-06-18',
  ],
  ['receipts 2.2.4: at the money', { ...CALL, underlyingPrice: 400 }, '0 of 3'],
  ['receipts 2.2.5: out of the money', PUT, '0 of 3'],
  ['a lapse needs no step', { ...PUT, terms: { lotCoeff: 10 } }, '0 of 3'],
  ['zeros are no election', { ...PUT, refused: 0, assigned: 0 }, '0 of 3'],
  ['receipts 5.2.2: a changed lot', amend(CALL, { lotCoeff: 4 }), '0 of 3'],
  [
    'receipts 5.1.1: a moved last day',
    amend(CALL, { lastTradingDay: '2026-06-11' }),
    '3 of 3, 12000.06 on 2026-06-15',
  ],
  [
    'receipts 5.1.2: a moved settlement',
    amend(CALL, { settlementDate: '2026-06-25' }),
    '3 of 3, 12000.06 on 2026-06-25',
  ],
  [
    'with two clearings it was due on the same day',
    { ...CALL, code: 'OZONP180326CE4000' },
    '3 of 3, 12000.06 on 2026-03-18',
  ],
])('%s', (_, input, expected) => {
  expect(summaryOf(computeExercise(input))).toBe(expected);
});

test.each([
  ['400.000000000001', 'IN_THE_MONEY', 'OUT_OF_THE_MONEY'],
  ['400.00', 'AT_THE_MONEY', 'AT_THE_MONEY'],
  ['399.999999999999', 'OUT_OF_THE_MONEY', 'IN_THE_MONEY'],
])('receipts 2.2.4: at %s a call is %s and a put %s', (underlyingPrice, ...expected) => {
  const moneynessOf = (input) => unwrap(computeExercise({ ...input, underlyingPrice })).moneyness;
  expect([CALL, PUT].map(moneynessOf)).toEqual(expected);
});

test('receipts 2.2.2, 2.2.3: the steps', () => {
  expect(workingOf(computeExercise(CALL))).toEqual([
    'max(0; 1000 × 10 − 4000) = 6000 [2.2.2]',
    'Round(0.02 / 0.03; 5) = 0.66667 [2.2.3]',
    'Round(6000 × 0.66667; 2) = 4000.02 [2.2.3]',
    '4000.02 × 3 = 12000.06 [2.2.3]',
  ]);
});

test("IUSD2 4.2.2: a writer's steps apply the sign last", () => {
  expect(workingOf(computeExercise({ ...INDEX, quantity: -3 }))).toEqual([
    expect.stringContaining('max(0; 79.005 − 0) = 79.005'),
    'Round(79.005 × 3 × 0.001 / 0.001; 2) = 237.02 [4.2.2]',
    '237.02 × (-1) = -237.02 [4.2.2]',
  ]);
});

test.each([
  ['receipts 2.2.6: a refusal', { refused: 1 }, ['NOT_ALLOWED refused']],
  ['an assignment of none', { quantity: -3, assigned: 0 }, ['NOT_ALLOWED assigned']],
  ['an early exercise', { date: '2026-06-16' }, ['NOT_ALLOWED date']],
  [
    'one with the letter A',
    { code: 'OZONP170626CA4000', date: '2026-06-16' },
    ['NOT_ALLOWED date'],
  ],
  ['a security priced below zero', { underlyingPrice: -1 }, ['INVALID_INPUT underlyingPrice']],
  ['no Lot_Coeff', { terms: { minStep: 1, stepValue: 1 } }, ['MISSING_TERMS terms']],
  [
    'no price and no terms',
    { underlyingPrice: null, terms: null },
    ['MISSING_PRICE underlyingPrice', 'MISSING_TERMS terms'],
  ],
])('%s is refused', (_, change, expected) => {
  expect(problemsOf(computeExercise({ ...CALL, ...change }))).toEqual(expected);
});

test('one error names every missing term', () => {
  expect(computeExercise({ ...CALL, terms: null }).errors).toMatchObject([
    { message: expect.stringContaining('lack minStep, stepValue and lotCoeff.') },
  ]);
});
