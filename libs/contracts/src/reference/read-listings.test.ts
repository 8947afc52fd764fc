import { createReferenceData, decode, listSeries } from '..';
import { read, refusal, using, warningsOf } from '../testing/helpers';

const MONTHLY = { asset: 'NG', date: '2027-01-26', underlying: 'NG-1.27' };
const WEEKLY = { asset: 'NG', date: '2027-01-14', cycle: 'WEEKLY' };
const gas = using({ lastTradingDays: [MONTHLY, WEEKLY, MONTHLY] });

test.each([
  ['NG3BA7', 'NG-1.27M260127CA3', []],
  ['NG3BA7B', 'NG-1.27M140127CA3', ['RULE_ASSUMED']],
])('energy 1.6: the list makes %s and %s one contract', (shortCode, longCode, warnings) => {
  const contract = { shortCode, longCode, expiry: { basis: 'LISTED' } };
  const result = decode(shortCode, { asOf: '2027-01-01', ...gas });
  expect(result.value).toMatchObject(contract);
  expect(warningsOf(result)).toEqual(warnings);
  expect(read(longCode, null, gas)).toMatchObject(contract);
});

test('energy 1.6: the list gives series for its months and no others', () => {
  expect(
    listSeries({ asset: 'NG', from: '2027-01-01', to: '2027-01-31' }, gas).value,
  ).toMatchObject([
    { cycle: 'WEEKLY', expiry: { date: '2027-01-14' } },
    { cycle: 'MONTHLY', expiry: { date: '2027-01-26' } },
  ]);
  expect(listSeries({ asset: 'NG', from: '2027-02-01', to: '2027-02-28' }, gas)).toMatchObject(
    refusal('EXPIRY_UNKNOWN lastTradingDays', 'February 2027'),
  );
});

test('receipts 1.5: a listed date replaces the rule for its own series only', () => {
  const context = using({ lastTradingDays: [{ asset: 'SBER', date: '2026-06-18' }] });
  const { value } = listSeries({ asset: 'SBER', from: '2026-06-15', to: '2026-06-28' }, context);
  expect(value.map(({ expiry }) => `${expiry.date} ${expiry.basis}`)).toEqual([
    '2026-06-18 LISTED',
    '2026-06-24 RULE',
  ]);
  expect(read('SR300CF6', '2026-01-01', context).longCode).toBe('SBERP180626CE300');
});

test.each([
  [{ date: '2027-01-27' }, 'INVALID_INPUT', 'date', 'the same monthly series'],
  [{ underlying: 'NG-2.27' }, 'INVALID_INPUT', 'date', 'listed twice'],
  [{ date: '2027-01-07' }, 'NOT_A_TRADING_DAY', 'date', 'open the day'],
  [{ underlying: 'BR-2.27' }, 'INVALID_INPUT', 'underlying', 'not of the asset NG'],
  [{ underlying: 'NG-12.26' }, 'INVALID_INPUT', 'underlying', 'ends before'],
  [{ underlying: 'NG' }, 'INVALID_INPUT', 'underlying', 'with its month'],
  [{ cycle: 'DAILY' }, 'INVALID_INPUT', 'cycle', 'WEEKLY'],
  [{ asset: 'UR2' }, 'INVALID_INPUT', 'asset', 'add a decision'],
])('a second row with %j is %s at its %s', (change, code, field, words) => {
  expect(
    createReferenceData({ lastTradingDays: [MONTHLY, { ...MONTHLY, ...change }] }),
  ).toMatchObject(refusal(`${code} lastTradingDays.1.${field}`, words));
});
