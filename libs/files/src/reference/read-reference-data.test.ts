import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { decode } from 'kopeck/contracts';
import { messageOf, unwrap } from 'kopeck/outcome';
import { errorsOf, named } from '../testing/files';
import { workbook } from '../testing/workbook';
import { readReferenceData } from './read-reference-data';

const load = (files) => readReferenceData(named(files));
const rowsOf = async (files) => unwrap(await load(files)).rows;

const CALENDAR = [
  ['date', 'status'],
  [new Date('2027-03-01'), 'closed'],
];
const ASSETS = [
  ['asset', 'min_step'],
  ['UR2', 0.00001],
];
const calendar = [{ date: '2027-03-01', status: 'CLOSED' }];
const assets = [{ asset: 'UR2', minStep: '0.00001' }];

// The folder stands for those that users keep, so it is never edited.
test('a folder of version 1 loads unchanged', async () => {
  const folder = join(__dirname, '../testing/version-1');
  const files = readdirSync(folder).map((name) => [name, readFileSync(join(folder, name))]);
  const result = await load(Object.fromEntries(files));
  expect(result.warnings).toEqual([]);

  const referenceData = unwrap(result);
  const contract = (code) => unwrap(decode(code, { asOf: '2027-01-11', referenceData }));
  expect(referenceData.calendars.MOEX.isTradingDay('2027-02-22')).toBe(false);
  expect(contract('NG3BN7A').longCode).toBe('NG-2.27M040227PA3');
  expect(contract('NG3BD7').expiry.date).toBe('2027-04-26');
  expect(contract('D1300CC7')).toMatchObject({ strike: '150', terms: { lotCoeff: '2' } });
});

test("a workbook is known by its file's name, and its spare sheets are passed over", async () => {
  const files = {
    'data/Calendar.xlsx': workbook({ Лист1: CALENDAR, Лист2: [], README: [['Ours']] }),
  };
  expect(await rowsOf(files)).toEqual({ calendar });
});

test("one workbook can hold every table, each known by its sheet's name", async () => {
  const files = { 'Справочник.xlsx': workbook({ Calendar: CALENDAR, assets: ASSETS }) };
  expect(await rowsOf(files)).toEqual({ calendar, assets });
});

test.each([
  [{ 'all.xlsx': workbook({ calender: CALENDAR }) }, /^all.xlsx, sheet calender: .*to calendar,/],
  [{ 'calendar.xlsx': workbook({ 2027: CALENDAR, 2028: CALENDAR }) }, /sheet 2028: .*Merge/],
  [{ 'assets.csv': 'asset', 'assets.xlsx': workbook({ A: ASSETS }) }, /"assets.csv" has the same/],
  [{ 'assets.xlsx': workbook({ A: [] }) }, /The file is empty/],
  [{ 'assets.xls': Buffer.from('d0cf11e0a1b1', 'hex') }, /Save As and "Excel Workbook/],
  [{ 'assets.xlsx': workbook({ A: [ASSETS[0], ['UR2', 0]] }) }, /sheet A, line 2, column min_step/],
])('a wrong workbook is refused: %#', async (files, message) => {
  expect(errorsOf(await load(files))).toEqual([expect.stringMatching(message)]);
});

test.each([
  ['5E-01', '0.5'],
  ['1,00E-05', '0.00001'],
  ['2,5E-03', '0.0025'],
  ['1e-07', '0.0000001'],
])('the step %s is %s', async (cell, minStep) => {
  const rows = await rowsOf({ 'assets.csv': `asset;min_step\nUR2;${cell}` });
  expect(rows.assets).toEqual([{ asset: 'UR2', minStep }]);
});

test('one number does not settle how another is meant', async () => {
  const files = { 'assets.csv': 'asset;min_step;step_value\nUR2;0,5;1.125\nRTS;1,125;1,000.5' };
  const data = unwrap(await load(files));
  expect(data.rows.assets[0].stepValue).toBe('1.125');
  const option = decode('RTS-6.27M170627CA100000', { referenceData: data });
  expect(unwrap(option).terms.minStep).toBe('1.125');
});

test.each([
  [['28/12/2027'], ['2027-12-28']],
  [
    ['28/12/2027', '03/11/2027'],
    ['2027-12-28', '2027-11-03'],
  ],
  [
    ['12/28/2027', '03/11/2027'],
    ['2027-12-28', '2027-03-11'],
  ],
])('the dates %j are %j', async (cells, dates) => {
  const rows = await rowsOf({
    'calendar.csv': ['date,status', ...cells.map((day) => `${day},CLOSED`)],
  });
  expect(rows.calendar.map(({ date }) => date)).toEqual(dates);
});

test('a problem is also worded in Russian', async () => {
  const { errors } = await load({ 'assets.csv': 'asset,min_step\nUR2,0' });
  expect(messageOf(errors[0], 'RU')).toMatch(/^assets.csv, строка 2, столбец min_step: .*нуля/);
});
