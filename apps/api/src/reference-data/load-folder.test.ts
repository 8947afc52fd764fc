import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { unwrap } from 'kopeck/outcome';
import { loadFolder } from './load-folder';
import { useFolders } from './testing/folder';

const { folderOf, errorsIn } = useFolders();

const CALENDAR = 'date,status\n2027-03-01,CLOSED\n';
const isOpen = async (folder) =>
  unwrap(await loadFolder(folder)).calendars.MOEX.isTradingDay('2027-03-01');

test('one file is enough, and a header with no rows changes nothing', async () => {
  expect(await isOpen(folderOf({ 'calendar.csv': CALENDAR }))).toBe(false);
  expect(await isOpen(folderOf({ 'calendar.csv': 'date,status' }))).toBe(true);
});

test("a file's name may differ in case and separators", async () => {
  const files = { 'Calendar.CSV': CALENDAR, 'Last Trading_Days.csv': 'asset,date\nNG,2027-01-26' };
  expect(await isOpen(folderOf(files))).toBe(false);
  expect(unwrap(await loadFolder(folderOf(files))).listings.size).toBe(1);
});

test('documentation and litter are passed over', async () => {
  const names = ['README', 'notes.md', '.DS_Store', 'Thumbs.db', 'desktop.ini', '~$assets.xlsx'];
  const litter = Object.fromEntries(names.map((name) => [name, '\0']));
  expect(await isOpen(folderOf({ ...litter, 'calendar.csv': CALENDAR }))).toBe(false);
});

test('a link is followed, as in a mounted ConfigMap', async () => {
  const folder = folderOf({ '..data': CALENDAR });
  symlinkSync('..data', join(folder, 'calendar.csv'));
  expect(await isOpen(folder)).toBe(false);
});

test.each([
  ['calender.csv', 'Rename it to calendar.csv,'],
  ['asset.csv', 'Rename it to assets.csv,'],
  ['decisions (1).csv', 'Rename it to decisions.csv,'],
  ['assets.csv.txt', 'Rename it to assets.csv,'],
  ['holidays.csv', 'one of calendar.csv, assets.csv, last-trading-days.csv, decisions.csv'],
])('%s stops the start', async (name, fix) => {
  const errors = await errorsIn(folderOf({ 'calendar.csv': CALENDAR, [name]: 'asset' }));
  expect(errors).toEqual([expect.stringContaining(fix)]);
  expect(errors[0].split(': ')[0]).toBe(name);
});

test('two spellings of one name are refused', async () => {
  const files = { 'last-trading-days.csv': 'asset,date', 'last_trading_days.csv': 'asset,date' };
  expect(await errorsIn(folderOf(files))).toEqual([expect.stringContaining('Merge the two')]);
});

test('a folder that is missing, a file, or without data is refused', async () => {
  const folder = folderOf({ 'README.md': '' });
  expect(await errorsIn(folder)).toEqual([expect.stringContaining('The folder has no data')]);
  expect(await errorsIn(join(folder, 'data'))).toEqual([expect.stringContaining('no such folder')]);
  expect(await errorsIn(join(folder, 'README.md'))).toEqual([
    expect.stringContaining('not a folder'),
  ]);
});

test('a subfolder or a broken link is refused', async () => {
  const folder = folderOf({});
  mkdirSync(join(folder, '2027'));
  mkdirSync(join(folder, 'assets.csv'));
  symlinkSync('gone', join(folder, 'calendar.csv'));
  expect(await errorsIn(folder)).toEqual([
    expect.stringMatching(/^2027: .*move it out/),
    expect.stringMatching(/^assets.csv: This is not a file/),
    expect.stringMatching(/^calendar.csv: .*Mend the link/),
  ]);
});

test('a problem keeps its code, and its path is the file, line and column', async () => {
  const folder = folderOf({ 'assets.csv': 'asset,min_step\n\nNOSUCH,1' });
  expect((await loadFolder(folder)).errors).toMatchObject([
    { code: 'UNKNOWN_ASSET', path: [join(folder, 'assets.csv'), '3', 'asset'] },
  ]);
});

test('a file past the limit is refused unread', async () => {
  const folder = folderOf({ 'calendar.csv': ' '.repeat(4 * 2 ** 20 + 1) });
  expect(await errorsIn(folder)).toEqual([expect.stringContaining('limit of 4 MB')]);
});
