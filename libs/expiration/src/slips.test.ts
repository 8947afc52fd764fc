import { computeExercise } from '.';
import { problemsOf, summaryOf, workingOf } from './testing/results';

const BRENT = {
  code: 'BR-12.26M251126CA75',
  quantity: 10,
  underlyingPrice: '76',
  referencePrice: '1',
  usdRate: '80',
};
const SHARE = { code: 'SBERP160926CE260', quantity: 1, underlyingPrice: '250' };
const INDEX = {
  code: 'UR200000L6HJ',
  asOf: '2026-12-01',
  quantity: 10,
  underlyingPrice: '81.5',
  terms: { minStep: '0.0001', stepValue: '0.1' },
};

const doubtsOf = ({ warnings }) =>
  warnings.filter(({ code }) => code === 'IMPLAUSIBLE').map(({ reason }) => reason);

test.each([
  BRENT,
  SHARE,
  INDEX,
  { ...BRENT, underlyingPrice: '72', referencePrice: '0' },
  { ...BRENT, underlyingPrice: '72', referencePrice: '1.5' },
  { ...BRENT, date: '2026-11-20' },
  { ...BRENT, refused: 0, demanded: 0, assigned: 0 },
  { ...BRENT, quantity: -1, underlyingPrice: '75', assigned: 0 },
  { ...BRENT, code: 'BR-5.20M270420PA20', underlyingPrice: '-3', referencePrice: '19' },
])('%j is ordinary', (input) => {
  const result = computeExercise(input);
  expect([problemsOf(result), doubtsOf(result)]).toEqual([[], []]);
});

test.each([
  [
    'LOT_COEFF_FAR_FROM_STRIKE',
    { ...SHARE, terms: { minStep: '0.01', stepValue: '1', lotCoeff: '100' } },
  ],
  ['UNDERLYING_PRICE_NOT_ABOVE_ZERO', { ...SHARE, underlyingPrice: '0' }],
  ['UNDERLYING_FAR_FROM_STRIKE', { ...SHARE, underlyingPrice: '25000' }],
  ['INDEX_VALUE_UNLIKELY', { ...INDEX, underlyingPrice: '81500' }],
  ['FAIR_VALUE_OF_ZERO', { ...SHARE, terms: { fairValue: '0' } }],
  ['FAIR_VALUE_UNLIKELY', { ...SHARE, terms: { fairValue: '4150' } }],
  ['STRIKE_NOT_ABOVE_ZERO', { ...SHARE, terms: { strike: '0' } }],
  [
    'UNDERLYING_PRICE_NOT_ABOVE_ZERO',
    { ...BRENT, code: 'RTS-12.26M171226CA110000', underlyingPrice: '-111000' },
  ],
  [
    'OPTION_OUTLIVES_FUTURE',
    { ...BRENT, code: 'RTS-12.26M241226CA110000', underlyingPrice: '111000' },
  ],
  [
    'OPTION_OUTLIVES_FUTURE',
    {
      ...BRENT,
      code: 'RTS-12.26M171226CA110000',
      underlyingPrice: '111000',
      terms: { executionDate: '2026-12-21' },
    },
  ],
  ['REFERENCE_PRICE_FAR_FROM_WORTH', { ...BRENT, referencePrice: '75.9' }],
  ['REFERENCE_PRICE_FAR_FROM_WORTH', { ...BRENT, underlyingPrice: '80', referencePrice: '0' }],
  ['EARLY_EXERCISE_OUT_OF_THE_MONEY', { ...BRENT, date: '2026-11-20', underlyingPrice: '74' }],
  ['NONE_ASSIGNED_IN_THE_MONEY', { ...BRENT, quantity: -10, assigned: 0 }],
  ['DECIDED_DAY_FAR_OFF', { ...SHARE, terms: { lastTradingDay: '2027-09-16' } }],
])('%s doubts %j', (reason, input) => {
  const result = computeExercise(input);
  expect([problemsOf(result), doubtsOf(result)]).toEqual([[], [reason]]);
});

test.each([
  ['INVALID_INPUT underlyingPrice', { ...INDEX, underlyingPrice: '-81.5' }],
  ['INVALID_INPUT terms.strike', { ...SHARE, terms: { strike: '-260' } }],
  ['INVALID_INPUT terms.underlying', { ...SHARE, terms: { underlying: 'SBRF' } }],
  [
    'INVALID_INPUT terms.fairValue',
    { ...SHARE, underlyingPrice: null, terms: { fairValue: '-1' } },
  ],
  ['INVALID_INPUT terms.fairValue', { ...BRENT, terms: { fairValue: '1' } }],
  ['INVALID_INPUT terms.executionDate', { ...SHARE, terms: { executionDate: '2026-09-15' } }],
  ['INVALID_INPUT demanded', { ...BRENT, demanded: 7, refused: 4 }],
  ['INVALID_INPUT demanded', { ...BRENT, demanded: -1 }],
  ['INVALID_INPUT demanded', { ...BRENT, quantity: -10, demanded: 1 }],
  ['INVALID_INPUT demanded', { ...BRENT, date: '2026-11-20', demanded: 3 }],
  ['NOT_ALLOWED demanded', { ...SHARE, demanded: 1 }],
  ['INVALID_CODE code', { ...BRENT, code: 'BR-12.26' }],
])('%s refuses %j', (problem, input) => {
  expect(problemsOf(computeExercise(input))).toEqual([problem]);
});

test.each([
  ['74.99', 3, '3 of 10'],
  ['75', 3, '5 of 10'],
  ['75', 8, '8 of 10'],
  ['76', 3, '10 of 10'],
])('at %s a demand for %d exercises %s', (underlyingPrice, demanded, count) => {
  expect(summaryOf(computeExercise({ ...BRENT, underlyingPrice, demanded }))).toContain(count);
});

test("a lapsed option's zero does not cite the clause on exercise", () => {
  expect(workingOf(computeExercise({ ...BRENT, underlyingPrice: '74' }))[0]).toBe('0 = 0 [null]');
});

test('a valid code with no formulas is not told to check the code', () => {
  const [{ code, message }] = computeExercise({
    ...SHARE,
    code: 'GCM00000C4TO',
    asOf: '2024-01-10',
  }).errors;
  expect([code, /check the code/i.test(message)]).toEqual(['NOT_ALLOWED', false]);
});

test("a year's digit is placed near today only when the input has no date", () => {
  const dateOf = (input) =>
    computeExercise(input, { today: '2036-01-10' }).value.obligations[0].date.slice(0, 4);
  expect([dateOf(INDEX), dateOf({ ...INDEX, asOf: null })]).toEqual(['2026', '2036']);
});
