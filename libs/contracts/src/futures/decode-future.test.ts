import fc from 'fast-check';
import { unwrap } from 'kopeck/outcome';
import { decode, decodeFuture, listAssets } from '..';
import { problemsOf, refusal, using, warningsOf } from '../testing/helpers';

const asOf = '2026-10-01';
const reasonsOf = ({ warnings }) => warnings.map(({ reason }) => reason);

test.each([
  ['SiZ6', 'Si-12.26', 2026],
  ['RIH0', 'RTS-3.20', 2019],
  ['CRZ4', 'CNY-12.24', 2024],
  ['BRF7', 'BR-1.27', 2026],
  ['MFJ0', '1MFR-4.20', 2019],
  ['W4H4', 'W4EXU-3.14', 2013],
  ['R2F4', 'RT1EU-1.14', 2013],
  ['W4Z6', 'WHEAT-12.26', 2026],
])('the exchange listed %s as %s', (shortCode, code, year) => {
  for (const typed of [shortCode, code]) {
    const result = decodeFuture(typed, { asOf: `${year}-10-01` });
    expect(result.value).toMatchObject({ code, shortCode });
    expect(warningsOf(result)).not.toContain('INPUT_NORMALIZED');
  }
});

test.each(['Si-12.26', 'SiZ26', 'SIZ2026', 'SiZ6_2026'])('%s needs no asOf', (code) => {
  expect(decodeFuture(code).value.code).toBe('Si-12.26');
});

test('a far year and a projected calendar are warned of', () => {
  const result = decodeFuture('SiH0', { asOf });
  expect(result.value.code).toBe('Si-3.30');
  expect(warningsOf(result)).toEqual(['YEAR_ASSUMED', 'CALENDAR_PROJECTED']);
});

test('an asset that nobody has named has no date, no terms and no short code', () => {
  expect(decodeFuture('NEW-12.26')).toMatchObject({
    value: { shortCode: null, terms: null, expiry: { date: null, basis: 'UNKNOWN' } },
    warnings: [],
  });
});

test.each([
  ['SBRF-12.26', []],
  ['Si-11.26', ['FUTURE_NOT_QUARTERLY']],
  ['SBER-12.26', ['SECURITY_AS_FUTURES_ASSET']],
  ['Si-12.26 CALL', ['OPTION_TYPE_AFTER_FUTURE', 'CODE_NORMALIZED']],
  ['BR-11.26', ['FUTURE_EXPIRY_ESTIMATED']],
  ['RTS-3.22', ['EXPIRY_IN_SUSPENSION']],
])('%s warns of %j', (code, reasons) => {
  expect(reasonsOf(decodeFuture(code))).toEqual(reasons);
});

test.each([
  ['NOT_ALLOWED', 'funding', ['USDRUBF', 'IMOEXF', 'sberf', 'SPBFUT.CNYRUBF']],
  ['NOT_ALLOWED', 'calendar spread', ['SiZ6SiH7', 'SiZ6-SiH7', 'Si-12.26-3.27', 'USDRUBFSiZ6']],
  ['INVALID_CODE', 'as in SBRF-12.26', ['SBRF', 'SR', 'sber']],
  ['INVALID_CODE', 'as in DOMRF-12.26', ['DOMRF']],
  ['INVALID_CODE', 'Read it with decode', ['RI90000BJ6', 'SBERP170523CE130']],
  ['INVALID_CODE', 'the month field at position 3', ['SiY6']],
  ['INVALID_CODE', 'the month field at position 4', ['Si-13.26']],
  ['INVALID_CODE', 'the year field at position 7', ['Si-12.2026', 'Si-12.09']],
  ['INVALID_CODE', 'the year field at position 14', ['SPBFUT.Si-12.09']],
  ['INVALID_CODE', 'look like Si-12.26 or SiZ6', ['', 'USDRUB_TOM']],
  ['UNKNOWN_ASSET', 'no known future', ['ZZZ6']],
  ['UNKNOWN_ASSET', 'the short code of RTS', ['RI-12.26']],
])('%s, with "%s", answers %j', (problem, words, codes) => {
  for (const code of codes) {
    expect(decodeFuture(code, { asOf })).toMatchObject(refusal(`${problem} code`, words));
  }
});

test('a short code needs a readable asOf', () => {
  expect(decodeFuture('SiZ6')).toMatchObject(refusal('INVALID_INPUT code', 'Give asOf'));
  expect(problemsOf(decodeFuture('SiZ6', { asOf: 'soon' }))).toEqual(['INVALID_INPUT asOf']);
});

test("decode sends a future's code here", () => {
  expect(decode('SiZ6', { asOf })).toMatchObject(refusal('INVALID_CODE code', 'decodeFuture'));
});

describe('terms', () => {
  test.each([
    ['Si-12.26', '1 1 RUB'],
    ['MXI-12.26', '0.05 0.5 RUB'],
    ['ED-12.26', '0.0001 0.1 USD'],
    ['UJPY-12.26', '0.01 10 JPY'],
    ['RTS-12.12', '10 0.2 USD'],
    ['RTS-9.12', '5 0.1 USD'],
  ])('of %s are %s', (code, terms) => {
    const [minStep, stepValue, stepValueCurrency] = terms.split(' ');
    expect(decodeFuture(code).value.terms).toMatchObject({ minStep, stepValue, stepValueCurrency });
  });

  test.each([
    ['LKOH-3.19', false],
    ['LKOH-12.18', true],
    ['GAZR-3.17', false],
    ['GAZR-12.16', true],
  ])('of %s are assumed: %s', (code, isAssumed) => {
    expect(reasonsOf(decodeFuture(code))).toEqual(isAssumed ? ['FUTURE_TERMS_ASSUMED'] : []);
  });

  test('that the user gives are not assumed', () => {
    const terms = { minStep: 1, stepValue: 1 };
    const inRow = using({ assets: [{ asset: 'ROSN', ...terms }] });
    expect(decodeFuture('ROSN-12.18', { terms }).warnings).toEqual([]);
    expect(decodeFuture('ROSN-12.18', inRow).warnings).toEqual([]);
  });

  test.each(['1MFR', 'MOPR', 'RUON', 'RUONIA'])(
    'of %s, an interest rate, are not built in, and given ones are used with a warning',
    (asset) => {
      const code = `${asset}-12.26`;
      const terms = { minStep: '0.01', stepValue: '8.49315' };
      expect(decodeFuture(code)).toMatchObject({ value: { terms: null }, warnings: [] });
      for (const options of [{ terms }, using({ assets: [{ asset, ...terms }] })]) {
        expect(decodeFuture(code, options)).toMatchObject({
          value: { terms },
          warnings: [{ code: 'RULE_ASSUMED', reason: 'INTEREST_RATE_FUTURE_MARGIN' }],
        });
      }
    },
  );
});

test('a given last trading day is firm, and lifts the doubt', () => {
  expect(decodeFuture('BR-5.20', { terms: { lastTradingDay: '2020-04-30' } })).toMatchObject({
    value: { expiry: { date: '2020-04-30', basis: 'LISTED' } },
    warnings: [],
  });
});

describe('any future on a built-in asset', () => {
  const anyFuture = fc.record({
    asset: fc.constantFrom(
      ...listAssets().filter(({ family }) => /MARGINED|RTS|ENERGY/.test(family)),
    ),
    year: fc.integer({ min: 2010, max: 2099 }),
    month: fc.integer({ min: 1, max: 12 }),
  });
  const codeOf = ({ asset, year, month }) => `${asset.code}-${month}.${year - 2000}`;

  test('is the same under both of its codes, from five years after it to four before', () => {
    fc.assert(
      fc.property(anyFuture, fc.integer({ min: -4, max: 5 }), (named, shift) => {
        const future = unwrap(decodeFuture(codeOf(named)));
        const year = named.year + shift;
        fc.pre(future.shortCode !== null && year >= 2010 && year <= 2099);
        const letter = 'FGHJKMNQUVXZ'[named.month - 1];
        expect(future.shortCode).toBe(`${named.asset.shortCode}${letter}${named.year % 10}`);
        expect(unwrap(decodeFuture(future.shortCode, { asOf: `${year}-07-01` }))).toEqual(future);
      }),
      { numRuns: 500 },
    );
  });

  test('gives its terms to the margined options on it', () => {
    fc.assert(
      fc.property(anyFuture, (named) => {
        const day = `01${String(named.month).padStart(2, '0')}${named.year - 2000}`;
        const option = unwrap(decode(`${codeOf(named)}M${day}CA100`));
        expect(option.terms).toEqual(unwrap(decodeFuture(codeOf(named))).terms);
      }),
    );
  });
});
