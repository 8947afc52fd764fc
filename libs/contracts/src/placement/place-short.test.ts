import { decode } from '..';
import { read, refusal, warningsOf } from '../testing/helpers';

test.each([
  ['RI175000BR2', 'RTS-6.12M150612PA175000', 2012],
  ['LK23500BT5', 'LKOH-9.15M190815PA23500', 2015],
  ['GZ7500BJ5', 'GAZR-12.15M141015CA7500', 2015],
  ['Si66500BO6', 'Si-3.16M150316PA66500', 2016],
  ['Eu63500BF9', 'Eu-6.19M200619CA63500', 2019],
  ['Si64500BI9D', 'Si-12.19M260919CA64500', 2019],
  ['BR55BJ9', 'BR-11.19M281019CA55', 2019],
  ['BR55BW9', 'BR-12.19M261119PA55', 2019],
  ['GM205000BO0', 'GMKR-3.20M180320PA205000', 2019],
  ['BR-10BF0', 'BR-7.20M250620CA-10', 2020],
  ['AL9250BX3', 'ALRS-12.23M201223PA9250', 2023],
  ['SR140CD3A', 'SBERP050423CE140', 2023],
  ['SR240CB4A', 'SBERP310124CE240', 2024],
  ['SR260CU6', 'SBERP160926PE260', 2026],
])('the exchange listed %s as %s', (shortCode, longCode, year) => {
  expect(read(shortCode, `${year}-01-01`)).toMatchObject({ shortCode, longCode });
  expect(read(longCode)).toMatchObject({ shortCode, longCode });
});

test('a weekly keeps the month of its code when it ends in the year before', () => {
  expect(read('RI130000BA0A', '2019-12-23').expiry).toMatchObject({
    date: '2019-12-30',
    year: 2020,
    month: 1,
  });
});

test.each([
  ['SR240BF4', 'SBRF', 'MOEX_OTHER_MARGINED', 2024],
  ['SR240CF4', 'SBER', 'MOEX_PREMIUM', 2024],
  ['SO100BF2', 'SBN', 'MOEX_OTHER_MARGINED', 2012],
  ['SO100BF4', 'SIBN', 'MOEX_OTHER_MARGINED', 2024],
])('%s is on %s, of %s, in %i', (code, asset, family, year) => {
  expect(read(code, `${year}-01-01`)).toMatchObject({ asset, family });
});

test('the old upfront American kind decodes, and has no long code', () => {
  expect(read('RI150000AF0', '2010-01-01')).toMatchObject({
    premiumStyle: 'UPFRONT',
    style: 'AMERICAN',
    underlying: 'RTS-6.10',
    longCode: null,
  });
});

test.each([
  ['RI100000BL6', []],
  ['RI100000BC7', ['CALENDAR_PROJECTED']],
  ['BR70BK6', ['RULE_ASSUMED']],
])('%s warns of %j', (code, warnings) => {
  expect(warningsOf(decode(code, { asOf: '2026-11-01' }))).toEqual(warnings);
});

test.each([
  ['ZZ100BK6', 'UNKNOWN_ASSET', 'no known future'],
  ['RI100CK6', 'UNKNOWN_ASSET', 'no known security'],
  ['RI90000BK6E', 'INVALID_CODE', 'week field at position 11'],
  ['RI090000BK6E', 'INVALID_CODE', 'week field at position 12'],
  ['NG3BK6E', 'INVALID_CODE', 'November 2026 has four Thursdays'],
])('%s is %s: %s', (code, problem, words) => {
  expect(decode(code, { asOf: '2026-11-01' })).toMatchObject(refusal(`${problem} code`, words));
});
