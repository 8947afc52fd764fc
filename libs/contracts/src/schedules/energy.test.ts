import { read } from '../testing/helpers';

test.each([
  ['three London days before the last', 'BR50BF1', '2021-06-25', 'BR-7.21'],
  ['the first month of the rule', 'BR50BF6', '2016-06-27', 'BR-7.16'],
  ['the last Monday of May is not counted', 'BR50BE1', '2021-05-25', 'BR-6.21'],
  ['the last Monday of August is not counted', 'BR50BH4', '2024-08-27', 'BR-9.24'],
  ['the last Monday of August, within the count', 'BR50BH3', '2023-08-25', 'BR-9.23'],
  ['a Moscow holiday moves it back', 'BR50BB1', '2021-02-22', 'BR-3.21'],
  ['a weekly before the monthly', 'BR50BF1C', '2021-06-17', 'BR-7.21'],
  ['a weekly after the monthly', 'BR50BG1E', '2021-07-29', 'BR-9.21'],
  ['a weekly before a holiday', 'BR50BE4B', '2024-05-08', 'BR-6.24'],
])('Brent is estimated, %s: %s ends on %s, on %s', (_, code, date, underlying) => {
  expect(read(code, date)).toMatchObject({ expiry: { date, basis: 'ESTIMATED' }, underlying });
});

test.each([
  ['NG3.5BK7', 2027, 11],
  ['NG3.5BK7A', 2027, 11],
  ['BR50BE6', 2016, 5],
  ['BR50BL6', 2026, 12],
])("energy 1.6: only the exchange's list can date %s", (code, year, month) => {
  expect(read(code, `${year}-01-01`).expiry).toMatchObject({
    date: null,
    basis: 'UNKNOWN',
    year,
    month,
  });
});
