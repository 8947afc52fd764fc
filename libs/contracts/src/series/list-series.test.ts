import { unwrap } from 'kopeck/outcome';
import { listSeries } from '..';
import { problemsOf, refusal, warningsOf } from '../testing/helpers';

const lines = (input) =>
  unwrap(listSeries(input)).map(
    ({ expiry, cycle, underlying }) => `${expiry.date} ${cycle} ${underlying}`,
  );
const JANUARY = { from: '2027-01-01', to: '2027-01-31' };

test.each([
  [
    'RTS 1.6: the 15th or the next trading day',
    { asset: 'RTS', from: '2011-01-01', to: '2011-03-31' },
    'RULE',
    ['2011-01-17 MONTHLY RTS-3.11', '2011-02-15 MONTHLY RTS-3.11', '2011-03-15 QUARTERLY RTS-3.11'],
  ],
  [
    'RTS in the changeover',
    { asset: 'RTS', from: '2015-11-01', to: '2016-01-31' },
    'ESTIMATED',
    [
      '2015-11-19 MONTHLY RTS-12.15',
      '2015-12-15 QUARTERLY RTS-12.15',
      '2016-01-21 MONTHLY RTS-3.16',
    ],
  ],
  [
    'the first RTS weeklies',
    { asset: 'RTS', from: '2017-01-01', to: '2017-02-28' },
    'RULE',
    [
      '2017-01-19 MONTHLY RTS-3.17',
      '2017-02-09 WEEKLY RTS-3.17',
      '2017-02-16 MONTHLY RTS-3.17',
      '2017-02-22 WEEKLY RTS-3.17',
    ],
  ],
  [
    "Si, with a weekly of next year's code",
    { asset: 'si', from: '2025-12-18', to: '2025-12-31' },
    'RULE',
    ['2025-12-18 QUARTERLY Si-12.25', '2025-12-25 WEEKLY Si-3.26', '2025-12-30 WEEKLY Si-3.26'],
  ],
  [
    'chosen cycles',
    { asset: 'RTS', from: '2026-01-01', to: '2026-06-30', cycles: ['QUARTERLY'] },
    'RULE',
    ['2026-03-19 QUARTERLY RTS-3.26', '2026-06-18 QUARTERLY RTS-6.26'],
  ],
  [
    'receipts 1.5: Wednesdays',
    { asset: 'AFLT', family: 'MOEX_PREMIUM', from: '2024-06-05', to: '2024-06-19' },
    'RULE',
    ['2024-06-05 WEEKLY AFLT', '2024-06-11 WEEKLY AFLT', '2024-06-19 QUARTERLY AFLT'],
  ],
  [
    'an asset that nobody has named',
    { asset: 'NEW', family: 'MOEX_PREMIUM', from: '2024-06-19', to: '2024-06-19' },
    'ESTIMATED',
    ['2024-06-19 QUARTERLY NEW'],
  ],
  [
    'the options on a future',
    { asset: 'BR-7.21', from: '2021-06-20', to: '2021-07-31' },
    'ESTIMATED',
    ['2021-06-24 WEEKLY BR-7.21', '2021-06-25 MONTHLY BR-7.21'],
  ],
  [
    "the options on a future's short code",
    { asset: 'SiH4', from: '2024-03-10', to: '2024-04-30' },
    'RULE',
    ['2024-03-14 WEEKLY Si-3.24', '2024-03-21 QUARTERLY Si-3.24'],
  ],
  [
    'a share future',
    { asset: 'LKOH', family: 'MOEX_OTHER_MARGINED', from: '2024-06-19', to: '2024-06-30' },
    'RULE',
    ['2024-06-19 QUARTERLY LKOH-6.24', '2024-06-26 WEEKLY LKOH-9.24'],
  ],
  [
    'Brent',
    { asset: 'BR', from: '2021-06-20', to: '2021-07-01' },
    'ESTIMATED',
    ['2021-06-24 WEEKLY BR-7.21', '2021-06-25 MONTHLY BR-7.21', '2021-07-01 WEEKLY BR-8.21'],
  ],
  [
    'energy 1.6: gas from the list',
    {
      asset: 'NG',
      ...JANUARY,
      lastTradingDays: ['28.01.2027', '2027-01-26', '2027-01-26', '2027-02-24'],
    },
    'LISTED',
    ['2027-01-26 MONTHLY NG-1.27', '2027-01-28 WEEKLY NG-2.27'],
  ],
  [
    'given dates in place of the rule',
    { asset: 'RTS', ...JANUARY, lastTradingDays: ['2027-01-20'] },
    'LISTED',
    ['2027-01-20 MONTHLY RTS-3.27'],
  ],
  [
    'IUSD2, on each trading day',
    { asset: 'IUSD2', from: '2025-06-11', to: '2025-06-16' },
    'RULE',
    ['2025-06-11 DAILY IUSD2', '2025-06-13 DAILY IUSD2', '2025-06-16 DAILY IUSD2'],
  ],
  [
    'a commodity, on given days',
    { asset: 'GCM', ...JANUARY, lastTradingDays: ['2027-01-20', '2027-02-01'] },
    'LISTED',
    ['2027-01-20 DAILY GCM'],
  ],
])('%s', (_, input, basis, expected) => {
  expect(lines(input)).toEqual(expected);
  expect(new Set(unwrap(listSeries(input)).map(({ expiry }) => expiry.basis))).toEqual(
    new Set([basis]),
  );
});

test('the cycle of a given date does not depend on the period', () => {
  const input = { asset: 'NG', ...JANUARY, lastTradingDays: ['2027-01-21', '2027-01-26'] };
  expect(lines({ ...input, to: '2027-01-22' })).toEqual(['2027-01-21 WEEKLY NG-1.27']);
});

test.each([
  [
    'a sixth trading day is left out',
    { asset: 'UR2', from: '2025-11-01', to: '2025-11-02' },
    0,
    ['RULE_ASSUMED'],
  ],
  [
    'a month with no rule is left out',
    { asset: 'SBRF', from: '2016-05-01', to: '2016-06-30' },
    1,
    ['RULE_ASSUMED', 'RULE_ASSUMED'],
  ],
  ['a projected year', { asset: 'RTS', ...JANUARY }, 4, ['CALENDAR_PROJECTED']],
  [
    'a given day that is closed',
    { asset: 'RTS', ...JANUARY, lastTradingDays: ['2027-01-07'] },
    1,
    ['RULE_ASSUMED'],
  ],
  [
    'a name of two families',
    { asset: 'Si', from: '2026-12-17', to: '2026-12-17' },
    1,
    ['RULE_ASSUMED'],
  ],
  [
    'not once the family is given',
    { asset: 'Si', family: 'MOEX_OTHER_MARGINED', from: '2026-12-17', to: '2026-12-17' },
    1,
    [],
  ],
  [
    "Brent's December has only weeklies",
    { asset: 'BR', from: '2026-12-01', to: '2026-12-18' },
    3,
    ['RULE_ASSUMED', 'RULE_ASSUMED'],
  ],
  [
    'the suspension of 2022',
    { asset: 'RTS', from: '2022-03-17', to: '2022-03-17' },
    1,
    ['RULE_ASSUMED'],
  ],
  [
    'no cycle that the asset has',
    { asset: 'RTS', ...JANUARY, cycles: ['DAILY'] },
    0,
    ['IMPLAUSIBLE'],
  ],
  ['an empty list of days', { asset: 'RTS', ...JANUARY, lastTradingDays: [] }, 0, ['IMPLAUSIBLE']],
  ['a future that has ended', { asset: 'RIZ6', ...JANUARY }, 0, ['IMPLAUSIBLE']],
  ['not of a month with no quarterly', { asset: 'RTS', ...JANUARY, cycles: ['QUARTERLY'] }, 0, []],
  ['nothing outside the period', { asset: 'RTS', from: '2026-12-28', to: '2026-12-31' }, 1, []],
])('warns: %s', (_, input, count, warnings) => {
  const result = listSeries(input);
  expect(result.value).toHaveLength(count);
  expect(warningsOf(result)).toEqual(warnings);
});

test.each([
  [{ asset: 'NG' }, 'EXPIRY_UNKNOWN lastTradingDays', 'reference data'],
  [{ asset: 'IMOEX' }, 'EXPIRY_UNKNOWN lastTradingDays', 'No rule or list'],
  [{ asset: 'NEW' }, 'UNKNOWN_ASSET asset', 'Give its family'],
  [{ asset: 'RI' }, 'UNKNOWN_ASSET asset', 'short code of RTS'],
  [{ asset: 'LKOH' }, 'INVALID_INPUT family', 'MOEX_PREMIUM and MOEX_OTHER_MARGINED'],
  [{ asset: 'BR', family: 'MOEX_RTS' }, 'INVALID_INPUT family', 'belong to MOEX_ENERGY'],
  [{ asset: 'RTS 3.27' }, 'INVALID_INPUT asset', "not an asset's code"],
  [{ asset: 'SR', family: 'MOEX_PREMIUM' }, 'UNKNOWN_ASSET asset', 'short code of SBER'],
  [{ asset: 'SBRF', family: 'MOEX_PREMIUM' }, 'INVALID_INPUT asset', 'The share itself is SBER'],
  [{ asset: 'SiH7', family: 'MOEX_PREMIUM' }, 'INVALID_INPUT family', 'the future Si-3.27'],
  [{ asset: 'USDRUBF' }, 'NOT_ALLOWED asset', 'perpetual'],
  [{ asset: 'GOLD', family: 'COMMODITY_ZERO_STRIKE' }, 'INVALID_INPUT asset', 'three letters'],
  [{ asset: 'RTS', to: '2099-01-01' }, 'LIMIT_EXCEEDED to', 'limit is 7320'],
])('%j is %s', (input, problem, words) => {
  expect(listSeries({ ...JANUARY, ...input })).toMatchObject(refusal(problem, words));
});

test('lists are checked item by item, up to a limit', () => {
  const problems = (rest) => problemsOf(listSeries({ asset: 'RTS', ...JANUARY, ...rest }));
  expect(problems({ cycles: ['YEARLY'], lastTradingDays: ['2027-01-21', 'soon'] })).toEqual([
    'INVALID_INPUT cycles.0',
    'INVALID_INPUT lastTradingDays.1',
  ]);
  expect(problems({ lastTradingDays: Array(10_001).fill('2027-01-21') })).toEqual([
    'LIMIT_EXCEEDED lastTradingDays',
  ]);
});

test('a quarterly date past its own future says which future was taken', () => {
  const on = (date) => listSeries({ asset: 'RTS', from: date, to: date, lastTradingDays: [date] });
  expect(on('2026-12-16')).toMatchObject({ value: [{ underlying: 'RTS-12.26' }], warnings: [] });
  expect(on('2026-12-18').warnings).toMatchObject([
    { code: 'RULE_ASSUMED', message: expect.stringContaining('RTS-3.27') },
  ]);
});
