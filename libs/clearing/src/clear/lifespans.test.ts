import { errorsOf, linesOf, warningsOf } from '../testing/rows';

/** One contract, carried into a day of 2021 at 2 and marked on each of `days` at 3. */
const held = (code, [day, ...later], rest) => ({
  from: `2021-${day}`,
  to: `2021-${day}`,
  positions: [{ account: 'A', code, quantity: 1, settlementPrice: '2' }],
  settlementPrices: [day, ...later].map((each) => ({ code, date: `2021-${each}`, price: '3' })),
  usdRates: [{ date: `2021-${day}`, rate: '70' }],
  ...rest,
});
const NOT_FIRM = ['EXPIRY_UNKNOWN EXPIRY_NOT_FIRM positions.0.code'];

describe('an option whose last day, 2021-06-25, is an estimate', () => {
  const code = 'BR50BF1';

  test('clears a month before it, with no warning about its prices', () => {
    expect(linesOf(held(code, ['05-25']))).toEqual(['25: 700.00 due 25', `open: 1 ${code} at 3`]);
    expect(warningsOf(held(code, ['05-25'])).join()).not.toMatch(/settlementPrices/);
  });

  test.each([
    ['eight days before it', ['06-17'], []],
    ['seven days before it', ['06-18'], NOT_FIRM],
    ['after it', ['06-28'], NOT_FIRM],
    ['on its eve, when a later day has a price', ['06-24', '06-25'], []],
  ])('%s', (_, days, errors) => {
    expect(errorsOf(held(code, days))).toEqual(errors);
  });

  test("is shown to be alive by anyone's later trade", () => {
    const trade = { account: 'B', code, date: '2021-06-22', price: '3' };
    const input = held(code, ['06-21'], { to: '2021-06-22' });
    const closing = { ...trade, account: 'A', quantity: -1 };
    const rates = [...input.usdRates, { date: '2021-06-22', rate: '70' }];
    const errors = errorsOf({ ...input, usdRates: rates, trades: [closing] });
    // The 21st is safe. The day of the last trade may itself be the last.
    expect(errors).toEqual(NOT_FIRM);
  });

  test('ends on the day that terms give it', () => {
    const input = held(code, ['06-25'], {
      terms: [{ code, terms: { lastTradingDay: '2021-06-25' } }],
      underlyingPrices: [{ underlying: 'BR-7.21', date: '2021-06-25', price: '40' }],
    });
    expect(linesOf(input)).toEqual(['25: -1400.00 due 25']);
  });
});

test.each([
  ['11-23', []],
  ['11-24', NOT_FIRM],
])('with no estimate, the seven days count back from the first of the month: %s', (day, errors) => {
  expect(errorsOf(held('BR50BL1', [day]))).toEqual(errors);
});

describe('a future whose last day, about 2021-07-01, is an estimate', () => {
  const code = 'BR-7.21';

  test('needs no firm date while its prices go on', () => {
    expect(warningsOf(held(code, ['06-29', '06-30'])).join()).not.toMatch(/NEAR_END/);
  });

  test('is carried out of the period with a warning', () => {
    expect(warningsOf(held(code, ['06-29']))).toContain(
      'RULE_ASSUMED FUTURE_CARRIED_NEAR_END positions.0.code',
    );
  });

  test('asks for the date when its prices stop', () => {
    expect(errorsOf(held(code, ['07-01'], { to: '2021-07-05' }))).toEqual([
      'EXPIRY_UNKNOWN FUTURE_PRICES_STOP positions.0.code',
    ]);
  });

  test('closes on the day that terms give it', () => {
    const terms = [{ code: 'BRN1', terms: { lastTradingDay: '2021-07-01' } }];
    expect(linesOf(held(code, ['07-01'], { to: '2021-07-05', terms }))).toEqual([
      '01: 700.00 on BR-7.21',
    ]);
  });
});
