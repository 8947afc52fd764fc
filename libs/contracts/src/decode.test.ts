import { decode, decodeAll, firmDateOf, identityOf } from '.';
import { problemsOf, read, refusal, warningsOf } from './testing/helpers';

const inDollars = (minStep, stepValue) => ({
  minStep,
  stepValue,
  stepValueCurrency: 'USD',
  settlementCurrency: 'RUB',
  lotCoeff: null,
});

test.each([
  ['GCM00000C4TO', 'COMMODITY_ZERO_STRIKE', 'GCM', 'UPFRONT EUROPEAN DELIVERY', null],
  ['UR200000I5JH', 'IUSD2', 'IUSD2', 'UPFRONT EUROPEAN CASH', null],
  [
    'RTS-6.12M150612PA 175000',
    'MOEX_RTS',
    'RTS-6.12',
    'MARGINED AMERICAN CASH',
    inDollars('5', '0.1'),
  ],
  [
    'BR-7.21M250621CA50',
    'MOEX_ENERGY',
    'BR-7.21',
    'MARGINED AMERICAN DELIVERY',
    inDollars('0.01', '0.1'),
  ],
  [
    'NG-1.27M260127CA3.25',
    'MOEX_ENERGY',
    'NG-1.27',
    'MARGINED AMERICAN DELIVERY',
    inDollars('0.001', '0.1'),
  ],
  [
    'SBERP170523CE130',
    'MOEX_PREMIUM',
    'SBER',
    'UPFRONT EUROPEAN CASH',
    { minStep: '0.01', stepValue: '0.01', lotCoeff: '1' },
  ],
  ['SBERPP170523CE130', 'MOEX_PREMIUM', 'SBERP', 'UPFRONT EUROPEAN CASH', null],
  [
    'Si-3.24M110124CA93000',
    'MOEX_OTHER_MARGINED',
    'Si-3.24',
    'MARGINED AMERICAN DELIVERY',
    { minStep: '1', stepValue: '1', stepValueCurrency: 'RUB' },
  ],
  ['NEW-3.24M110124CA1', 'MOEX_OTHER_MARGINED', 'NEW-3.24', 'MARGINED AMERICAN DELIVERY', null],
])('%s is of %s, on %s, and %s', (code, family, underlying, kind, terms) => {
  const [premiumStyle, style, settlement] = kind.split(' ');
  expect(read(code, '2025-01-01')).toMatchObject({
    code,
    family,
    underlying,
    premiumStyle,
    style,
    settlement,
    terms,
    expiry: { basis: 'CODE' },
  });
});

test.each([
  ['si-3.24m110124ca93000', 'Si-3.24M110124CA93000'],
  ['SI76000BA4B', 'Si76000BA4B'],
  [' ng–1.27м260127са3,25\u00A0', 'NG-1.27M260127CA3.25'],
  ['SBERP170523СЕ130', 'SBERP170523CE130'],
  ['ur200000i5jh', 'UR200000I5JH'],
  ['newp170523ce130', 'NEWP170523CE130'],
])('%p decodes like %s, and says so', (typed, clean) => {
  const asOf = '2025-01-01';
  expect(decode(typed, { asOf })).toMatchObject({
    ok: true,
    value: read(clean, asOf),
    warnings: [{ code: 'INPUT_NORMALIZED', message: expect.stringContaining(clean) }],
  });
});

test("the exchange's own padding of a strike needs no warning", () => {
  expect(decode('Si073000BB2', { asOf: '2022-02-01' })).toMatchObject({
    value: { code: 'Si73000BB2' },
    warnings: [],
  });
});

test('all spellings of a contract have one identity, and each decade has its own', () => {
  const spellings = ['RTS-6.12M150612PA 175000', 'RTS-6.12M150612PA175000', 'RI175000BR2'];
  const identities = (codes, asOf) => codes.map((code) => identityOf(read(code, asOf)));
  expect(new Set(identities(spellings, '2012-06-01')).size).toBe(1);
  expect(identities(['UR200000I5HH'], '2025-01-01')).not.toEqual(
    identities(['UR200000I5HH'], '2035-01-01'),
  );
});

test.each([
  ['RTS-12.26M171226CA100000', '2026-12-17'],
  ['RI100000BL6', '2026-12-17'],
  ['BR70BK6', undefined],
  ['NG3BK6', undefined],
])('the firm date of %s is %s', (code, date) => {
  expect(firmDateOf(read(code, '2026-11-01').expiry)).toBe(date);
});

describe('a one-digit year, as of 2026', () => {
  test.each([
    [1, 2021, true],
    [3, 2023, true],
    [4, 2024, false],
    [6, 2026, false],
    [8, 2028, false],
    [9, 2029, true],
    [0, 2030, true],
  ])('%i is %i (assumed: %s)', (digit, year, isAssumed) => {
    for (const code of [`RI100000BF${digit}`, `UR200000I${digit}HH`]) {
      const result = decode(code, { asOf: '2026-12-31' });
      expect(result.value.expiry.year).toBe(year);
      expect(warningsOf(result).includes('YEAR_ASSUMED')).toBe(isAssumed);
    }
  });
});

test.each([
  ['RI100000BF6', {}, 'INVALID_INPUT code', 'Give asOf'],
  ['RI100000BF9', { asOf: '2012-01-01' }, 'INVALID_CODE code', 'position 11 reads "9"'],
  ['RI100000BF0', { asOf: '2099-01-01' }, 'INVALID_CODE code', 'this is 2100'],
  ['RI100000BF6', { asOf: '03/04/2026' }, 'INVALID_INPUT asOf', 'ambiguous'],
  ['SBERP170523CE130', { format: 'LONG' }, 'INVALID_INPUT format', 'MOEX_LONG'],
])('%s with %j is %s', (code, options, problem, words) => {
  expect(decode(code, options)).toMatchObject(refusal(problem, words));
});

test('a bad code and bad options are reported together', () => {
  expect(problemsOf(decode('RIZ6', { asOf: 'soon', terms: { minStep: '0' } }))).toEqual([
    'INVALID_INPUT asOf',
    'INVALID_INPUT terms.minStep',
    'INVALID_CODE code',
  ]);
});

test('in a list, a bad code spoils only its own result, and a bad option spoils all', () => {
  const codes = ['RI100000BL6', 'RIZ6', 'SBERP170523CE130'];
  expect(decodeAll(codes, { asOf: '2026-11-01' }).map(problemsOf)).toEqual([
    [],
    ['INVALID_CODE codes.1'],
    [],
  ]);
  expect(decodeAll(codes, { asOf: 'soon' }).flatMap(problemsOf)).toEqual(
    Array(3).fill('INVALID_INPUT asOf'),
  );
});
