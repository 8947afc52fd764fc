import { createReferenceData } from 'kopeck/contracts';
import { unwrap } from 'kopeck/outcome';
import { computePremium, computeVariationMargin } from '.';
import { problemsOf } from './testing/results';

const BRENT = {
  code: 'BR-12.26M251126CA75',
  date: '2026-11-20',
  quantity: 1,
  referencePrice: '1.10',
  settlementPrice: '1.18',
  usdRate: '80',
};
const TRADE = { code: 'SBERP161226CE300', date: '2026-12-01', quantity: 2, price: '4.5' };

const margin = (change) => computeVariationMargin({ ...BRENT, ...change });
const premium = (change) => computePremium({ ...TRADE, ...change });
const amountOf = (result) => unwrap(result).obligations[0].amount;
const doubtsOf = ({ warnings }) =>
  warnings
    .filter(({ code }) => code === 'IMPLAUSIBLE')
    .map(({ reason, path }) => `${reason} ${path.join('.')}`);
const reasonsOf = ({ warnings }) => warnings.map(({ reason }) => reason);

describe('variation margin', () => {
  // Eight steps of 0.1 dollars at 80.
  test.each([
    {},
    { terms: { minStep: '0.01', stepValue: '0.1' } },
    { terms: { stepValue: '8' } },
    { terms: { stepValue: '8', stepValueCurrency: 'RUB' }, usdRate: null },
    { usdRate: null, rate: '80' },
    { rate: '80,000' },
    { date: '20.11.26 14:05' },
  ])('%j is ordinary', (change) => {
    const result = margin(change);
    expect([amountOf(result), result.warnings]).toEqual(['64.00', []]);
  });

  test("Brent's step restated in the reference data stays in dollars", () => {
    const referenceData = unwrap(
      createReferenceData({ assets: [{ asset: 'BR', minStep: '0.01', stepValue: '0.1' }] }),
    );
    expect(amountOf(computeVariationMargin(BRENT, { referenceData }))).toBe('64.00');
  });

  test.each([
    [{ usdRate: '0.0125' }, 'RATE_UNLIKELY usdRate'],
    [{ usdRate: null, rate: '8000' }, 'RATE_UNLIKELY rate'],
    [{ referencePrice: '0' }, 'OPTION_MOVE_UNLIKELY referencePrice'],
    [{ settlementPrice: '0' }, 'OPTION_MOVE_UNLIKELY settlementPrice'],
    [{ settlementPrice: '74.2' }, 'OPTION_MOVE_UNLIKELY settlementPrice'],
    [{ referencePrice: '880', settlementPrice: '944' }, 'OPTION_PRICE_UNLIKELY referencePrice'],
    [{ terms: { stepValue: '0.2' } }, 'STEP_VALUE_IMPLIES_RATE terms.stepValue'],
    [
      { terms: { minStep: '0.1', stepValue: '0.01', stepValueCurrency: 'USD' } },
      'STEP_VALUE_UNLIKELY terms.stepValue',
    ],
    [
      { terms: { stepValue: '0.1', stepValueCurrency: 'RUB' } },
      'STEP_CURRENCY_UNLIKELY terms.stepValueCurrency',
    ],
    [
      { terms: { settlementCurrency: 'USD' } },
      'SETTLEMENT_CURRENCY_UNLIKELY terms.settlementCurrency',
    ],
    [{ terms: { lotCoeff: '10' } }, 'LOT_COEFF_UNUSED terms.lotCoeff'],
    [{ terms: { underlying: 'NG-12.26' } }, 'UNDERLYING_OF_OTHER_ASSET terms.underlying'],
    [{ date: '2016-11-21' }, 'DATE_LONG_BEFORE_CONTRACT date'],
  ])('%j is doubted', (change, doubt) => {
    const result = margin(change);
    expect(result.ok).toBe(true);
    expect(doubtsOf(result)).toContain(doubt);
  });

  test('a cheap option may fall to zero with no alarm', () => {
    expect(margin({ referencePrice: '0.03', settlementPrice: '0' }).warnings).toEqual([]);
  });

  test('a comma before three digits is a decimal on the step of gas alone', () => {
    const prices = { date: '2026-11-06', referencePrice: '1,105', settlementPrice: '1,125' };
    expect(amountOf(margin({ ...prices, code: 'NG-11.26M241126PA3.5' }))).toBe('160.00');
    expect(problemsOf(margin({ ...prices, code: 'RTS-12.26M171226CA100000' }))).toEqual([
      'INVALID_INPUT referencePrice',
      'INVALID_INPUT settlementPrice',
    ]);
  });

  test('a step in yuan goes through `rate`, and never through the dollar', () => {
    const yuan = {
      code: 'NEW-12.26M251126CA75',
      terms: { minStep: '0.01', stepValue: '1', stepValueCurrency: 'CNY' },
    };
    expect(amountOf(margin({ ...yuan, rate: '11.25' }))).toBe('90.00');
    expect(problemsOf(margin(yuan))).toEqual(['MISSING_RATE rate']);
  });

  test('two dollar rates must agree', () => {
    expect(problemsOf(margin({ rate: '81' }))).toEqual(['INVALID_INPUT rate']);
  });

  test.each([
    [
      { terms: { strike: 'x' }, date: '2026-11-21', usdRate: null, quantity: 0 },
      ['INVALID_INPUT terms.strike', 'INVALID_INPUT quantity', 'MISSING_RATE usdRate'],
    ],
    [
      { terms: { minStep: '0' }, date: '2026-11-30' },
      ['INVALID_INPUT terms.minStep', 'CONTRACT_EXPIRED date'],
    ],
    [{ terms: { stepValue: 'x' }, usdRate: null }, ['INVALID_INPUT terms.stepValue']],
    [
      { terms: { lastTradingDay: '31.11.2026' }, date: '2026-11-30' },
      ['INVALID_INPUT terms.lastTradingDay'],
    ],
    [
      { code: 'NEW-12.26M251126CA75', terms: { minStep: 'x', stepValue: '1' } },
      ['INVALID_INPUT terms.minStep'],
    ],
    [
      { code: 'NEW-12.26M251126CA75', terms: { minStep: 'x' } },
      ['INVALID_INPUT terms.minStep', 'MISSING_TERMS terms'],
    ],
  ])('the bad terms in %j hide no problem, and invent none', (change, problems) => {
    expect(problemsOf(margin(change))).toEqual(problems);
  });

  test.each(['BR-12.26', 'SiZ6'])('the future %s is sent to the book', (code) => {
    expect(margin({ code }).errors).toMatchObject([
      { code: 'INVALID_CODE', reason: 'FUTURE_IN_OPTION_OPERATION' },
    ]);
  });

  test.each([
    ['2012-10-31', true],
    ['2012-11-01', false],
  ])('on %s the algorithm is assumed: %s', (date, isAssumed) => {
    const result = margin({ code: 'RTS-12.12M171212CA150000', date, usdRate: '31' });
    expect(reasonsOf(result).includes('MARGIN_BEFORE_2012_CHANGE')).toBe(isAssumed);
  });

  test('a day with two clearings names each', () => {
    const dayClearing = { settlementPrice: '1.15', rate: '80' };
    const { obligations } = unwrap(
      margin({ code: 'BR-3.26M240226CA75', date: '2026-02-10', dayClearing }),
    );
    expect(obligations.map(({ clearing, amount }) => `${clearing} ${amount}`)).toEqual([
      'MIDDAY 40.00',
      'EVENING 24.00',
    ]);
  });
});

describe('the premium', () => {
  test('an ordinary trade raises no alarm', () => {
    expect([amountOf(premium({})), doubtsOf(premium({}))]).toEqual(['-9.00', []]);
  });

  test.each([
    [{ price: '0' }, 'PREMIUM_OF_ZERO price'],
    [{ price: '4500' }, 'OPTION_PRICE_UNLIKELY price'],
    [{ terms: { settlementDate: '2026-12-05' } }, 'DECIDED_DAY_CLOSED terms.settlementDate'],
    [{ terms: { settlementDate: '2027-12-03' } }, 'DECIDED_DAY_FAR_OFF terms.settlementDate'],
    [{ terms: { premiumDueDate: '2025-12-03' } }, 'PREMIUM_DATE_BEFORE_TRADE terms.premiumDueDate'],
  ])('%j is doubted', (change, doubt) => {
    expect(doubtsOf(premium(change))).toEqual([doubt]);
  });

  test("a currency option's money is assumed", () => {
    const result = premium({ code: 'CNYP040626CE10.8', date: '2026-06-01', price: '0,125' });
    expect(amountOf(result)).toBe('-25.00');
    expect(result.warnings).toContainEqual(
      expect.objectContaining({ code: 'RULE_ASSUMED', path: ['code'] }),
    );
  });
});
