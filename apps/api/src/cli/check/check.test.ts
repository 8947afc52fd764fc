import { join } from 'node:path';
import {
  EXAMPLE,
  EXAMPLE_TOTALS,
  exampleFile,
  kopeck,
  kopeckJson,
  useFolders,
} from '../testing/run-command';

const folderWith = useFolders();

test('differences give status 1, each with its cause', async () => {
  expect(await kopeckJson(['check', '--example'])).toMatchObject({
    status: 1,
    matched: 10,
    differences: [
      {
        date: '2026-11-17',
        reported: '-849.30',
        computed: '-854.90',
        difference: '5.60',
        causes: [{ kind: 'RATE' }],
      },
      {
        date: '2026-11-18',
        difference: '-136.75',
        causes: [{ kind: 'TRADE', message: expect.stringContaining('7004') }],
      },
    ],
    totals: EXAMPLE_TOTALS,
  });
});

test('agreement gives status 0', async () => {
  const broker = exampleFile('broker.csv')
    .replace('-849.30', '-854.90')
    .replace('-868.76', '-732.01');
  const { status, stdout } = await kopeck(['check', folderWith({ 'broker.csv': broker }, EXAMPLE)]);
  expect(status).toBe(0);
  expect(stdout).toMatch(/\nNo differences; 12 figures agree\.\n$/);
});

test('a figure that no cause explains says so, as does one that the broker lacks', async () => {
  const broker = exampleFile('broker.csv')
    .replace('-849.30', '1.23')
    .replace(/.*,32.26\n/, '');
  const { stdout } = await kopeck(['check', folderWith({ 'broker.csv': broker }, EXAMPLE)]);
  expect(stdout).toMatch(/ 1\.23 +-854\.90 +856\.13\n {2}> \S/);
  expect(stdout).toMatch(/CA67 +— +32\.26 +-32\.26\n {2}> \S/);
});

test('--tolerance lets a difference of just that size pass', async () => {
  const matched = async (amount) =>
    (await kopeckJson(['check', EXAMPLE, '--tolerance', amount])).matched;
  expect([await matched('5.59'), await matched('5,60')]).toEqual([10, 11]);
  expect((await kopeck(['check', EXAMPLE, '--tolerance', 'x'])).stderr).toContain(
    'error: --tolerance: ',
  );
});

test('--explain puts the steps to our figure under its cause', async () => {
  const { stdout } = await kopeck(['check', EXAMPLE, '--explain']);
  expect(stdout).toMatch(/80\.1234 in place[^]*427\.45 × \(-2\) = -854\.90\n.*2026-11-18/);
});

test('CSV has a line for each difference', async () => {
  const { status, stdout } = await kopeck([
    'check',
    EXAMPLE,
    '--format',
    'csv',
    '--language',
    'ru',
  ]);
  expect(status).toBe(1);
  expect(stdout.split('\r\n').slice(1)).toEqual([
    expect.stringContaining(';-849,30;-854,90;5,60;'),
    expect.stringContaining('№ 7004'),
    '',
  ]);
});

test('having nothing to compare is bad input, and never agreement', async () => {
  const files = ['trades', 'prices', 'rates'].map((name) => join(EXAMPLE, `${name}.csv`));
  expect(await kopeckJson(['check', ...files])).toMatchObject({
    status: 2,
    errors: [{ reason: 'REPORTED_FILE_MISSING' }],
  });
  const lastYear = { 'broker.csv': exampleFile('broker.csv').replaceAll('2026-', '2025-') };
  expect((await kopeck(['check', folderWith(lastYear, EXAMPLE)])).status).toBe(2);
});
