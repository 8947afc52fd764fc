import { unwrap } from 'kopeck/outcome';
import { computePremium } from './compute-premium';
import { paymentsOf, problemsOf, warningsOf, workingOf } from './testing/results';

// W / R is two thirds, so that it matters whether the ratio is rounded.
const terms = { minStep: '0.03', stepValue: '0.02' };
const INDEX = { code: 'UR200000F6HJ', date: '2026-06-11', price: '6000', quantity: 3, terms };
const RECEIPT = { ...INDEX, code: 'OZONP170626CE4000' };
const BRENT = { ...INDEX, code: 'BR-7.26M170626CA80', terms: null, usdRate: '78.9013' };
const AT_PAR = { minStep: '0.001', stepValue: '0.001' };

test.each([
  ['IUSD2 4.1.2: the ratio is not rounded', INDEX, '-12000.00 on 2026-06-15'],
  ['IUSD2 4.1.1: the seller receives it', { ...INDEX, quantity: -3 }, '12000.00 on 2026-06-15'],
  [
    'IUSD2 4.1.3: each option is rounded, and then they are added',
    { ...INDEX, price: '79.005', quantity: 10, terms: AT_PAR },
    '-790.10 on 2026-06-15',
  ],
  [
    'IUSD2 4.1.2: half a kopeck from a ratio that does not terminate',
    { ...INDEX, price: '0.035', quantity: 1, terms: { minStep: 7, stepValue: 1 } },
    '-0.01 on 2026-06-15',
  ],
  [
    'IUSD2 5.1: the exchange moves the due date',
    { ...INDEX, terms: { ...terms, settlementDate: '16.06.2026' } },
    '-12000.00 on 2026-06-16',
  ],
  ['a commodity call goes by IUSD2', { ...INDEX, code: 'GCM00000F6HC' }, '-12000.00 on 2026-06-15'],
  ['receipts 2.1.3: the ratio is rounded to 0.66667', RECEIPT, '-12000.06 on 2026-06-15'],
  [
    'receipts 2.1.2: with two clearings it was due on the same day',
    { ...RECEIPT, date: '2026-03-20' },
    '-12000.06 on 2026-03-20',
  ],
  [
    'a weekend trade belongs to Monday, the first day of the single clearing',
    { ...RECEIPT, date: '2026-03-21' },
    '-12000.06 on 2026-03-24',
  ],
  ['a free option costs a plain zero', { ...RECEIPT, price: '0' }, '0.00 on 2026-06-15'],
])('%s', (_, input, expected) => {
  expect(paymentsOf(computePremium(input))).toEqual([expected]);
});

test.each([
  ['BR-7.26M170626CA80', '2.5', '1972.53'], // 2.5 × 7.89013 / 0.01 = 1972.5325
  ['NG-6.26M170626PA3', '0.25', '1972.53'],
  ['RI110000BF6', '5000', '7890.13'], // 5000 × 15.78026 / 10
])('energy, appendix 1: %s at %s is worth %s, and nobody pays it', (code, price, amount) => {
  expect(unwrap(computePremium({ ...BRENT, code, price }))).toEqual({
    value: { amount, currency: 'RUB' },
    obligations: [],
  });
});

test.each([
  [
    'индекс IUSD2',
    INDEX,
    ['Round(6000 × 0.02 / 0.03; 2) = 4000.00 [4.1.2]', '4000.00 × (-3) = -12000.00 [4.1.3]'],
  ],
  [
    'депозитарные расписки',
    RECEIPT,
    [
      'Round(0.02 / 0.03; 5) = 0.66667 [2.1.3]',
      'Round(6000 × 0.66667; 2) = 4000.02 [2.1.3]',
      '4000.02 × (-3) = -12000.06 [2.1.1]',
    ],
  ],
])('the steps cite the specification «%s»', (title, input, working) => {
  const [obligation] = unwrap(computePremium(input)).obligations;
  expect(workingOf(obligation)).toEqual(working);
  for (const step of obligation.steps()) expect(step.specification).toContain(title);
});

test.each([
  [{ price: '600.03' }, []],
  [{ price: '600.01' }, ['OFF_TICK']],
  [{ date: '2026-06-13', price: '600' }, ['INPUT_NORMALIZED']],
])('%j warns of %j', (change, expected) => {
  expect(warningsOf(computePremium({ ...RECEIPT, ...change }))).toEqual(expected);
});

test.each([
  [{ ...INDEX, terms: null }, ['MISSING_TERMS terms']],
  [{ ...INDEX, terms: { ...terms, minStep: 0 } }, ['INVALID_INPUT terms.minStep']],
  [{ ...INDEX, date: '2026-06-13' }, ['NOT_A_TRADING_DAY date']],
  [{ ...INDEX, date: '2026-06-18' }, ['CONTRACT_EXPIRED date']],
  [{ ...INDEX, date: '06/11/2026' }, ['INVALID_INPUT date']],
  [{ ...BRENT, date: '06/11/2026', usdRate: null }, ['INVALID_INPUT date', 'MISSING_RATE usdRate']],
  [
    { ...BRENT, code: 'BR-7.26', price: '-1', quantity: 0, usdRate: '1,2,3' },
    ['INVALID_CODE code', 'INVALID_INPUT price', 'INVALID_INPUT quantity', 'INVALID_INPUT usdRate'],
  ],
  [
    { ...INDEX, terms: { settlementDate: '2026-06-10' } },
    ['MISSING_TERMS terms', 'INVALID_INPUT terms.settlementDate'],
  ],
])('%j is refused', (input, expected) => {
  expect(problemsOf(computePremium(input))).toEqual(expected);
});
