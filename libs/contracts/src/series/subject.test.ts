import { listSeries } from '..';
import { refusal } from '../testing/helpers';

const SUMMER = { from: '2025-07-20', to: '2025-09-30' };

test.each(['BR-9.25', 'BRU5', 'SPBFUT.bru5'])('%s lists the options on that future', (asset) => {
  const { value } = listSeries({ asset, ...SUMMER });
  expect(value.map(({ underlying, expiry }) => `${underlying} ${expiry.date}`)).toEqual(
    ['07-31', '08-07', '08-14', '08-21', '08-26'].map((day) => `BR-9.25 2025-${day}`),
  );
});

test('a future settles the family of a name that has two', () => {
  expect(listSeries({ asset: 'LKU5', cycles: ['QUARTERLY'], ...SUMMER })).toMatchObject({
    value: [{ family: 'MOEX_OTHER_MARGINED', expiry: { date: '2025-09-17' } }],
    warnings: [],
  });
});

test('a future that has no series in the period is warned of', () => {
  expect(listSeries({ asset: 'SiH4', ...SUMMER })).toMatchObject({
    value: [],
    warnings: [{ code: 'IMPLAUSIBLE', path: ['asset'] }],
  });
});

test.each([
  [{ asset: 'SBERF' }, 'NOT_ALLOWED asset', 'perpetual'],
  [{ asset: 'RI' }, 'UNKNOWN_ASSET asset', 'the short code of RTS'],
  [{ asset: 'SRU5', family: 'MOEX_PREMIUM' }, 'INVALID_INPUT family', 'MOEX_OTHER_MARGINED'],
  [{ asset: 'RTS', family: 'MOEX_PREMIUM' }, 'INVALID_INPUT asset', 'not a security'],
])('%j is %s', (input, problem, words) => {
  expect(listSeries({ ...input, ...SUMMER })).toMatchObject(refusal(problem, words));
});
