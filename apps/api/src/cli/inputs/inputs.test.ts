import { truncateSync } from 'node:fs';
import { join } from 'node:path';
import { FILE_LIMITS } from 'kopeck/files';
import {
  EXAMPLE,
  EXAMPLE_TOTALS,
  exampleFile,
  kopeck,
  kopeckJson,
  useFolders,
} from '../testing/run-command';

const folderWith = useFolders();
const TRADES = exampleFile('trades.csv');
/** With no numbers, only the command can tell that a trade came twice. */
const UNNUMBERED = TRADES.replace(/^\w+,/gm, '');

test('stray files in a folder are passed over, and each is named', async () => {
  const strays = {
    '~$trades.xlsx': 'x',
    '.DS_Store': 'x',
    'Thumbs.db': 'x',
    'report.pdf': '%PDF',
    'trades.csv.bak': TRADES.replace('buy', 'sell'),
    'z copy.csv': UNNUMBERED,
    'old/trades.csv': TRADES.replace('buy', 'sell'),
  };
  const folder = folderWith({ ...strays, 'trades.csv': UNNUMBERED }, EXAMPLE);
  const { totals, stderr } = await kopeckJson(['clear', folder]);
  expect(totals).toEqual(EXAMPLE_TOTALS);
  const named = [...stderr.matchAll(/^(.*?) +passed over: /gm)].map(([, name]) => name);
  const expected = Object.keys(strays).map((name) => name.split('/')[0]);
  expect(named.sort()).toEqual([...expected, 'README.md'].sort());
});

test('a file that may be data and cannot be read stops the run', async () => {
  const { status, stderr } = await kopeck([
    'clear',
    folderWith({ 'more.csv': 'a,b\n1,2\n' }, EXAMPLE),
  ]);
  expect(status).toBe(2);
  expect(stderr).toMatch(/error: .*more\.csv/);
});

test('a file that two paths lead to counts once', async () => {
  const folder = folderWith({ 'trades.csv': UNNUMBERED }, EXAMPLE);
  const { totals } = await kopeckJson(['clear', folder, `${folder}/./trades.csv`, `${folder}/`]);
  expect(totals).toEqual(EXAMPLE_TOTALS);
});

test('- is standard input', async () => {
  const others = ['prices', 'rates'].map((name) => join(EXAMPLE, `${name}.csv`));
  expect((await kopeckJson(['clear', '-', ...others], { stdin: TRADES })).totals).toEqual(
    EXAMPLE_TOTALS,
  );
});

test('the example is never mixed into real files', async () => {
  const { status, errors } = await kopeckJson([
    'clear',
    '--example',
    folderWith({ 't.csv': UNNUMBERED }),
  ]);
  expect({ status, errors }).toMatchObject({
    status: 2,
    errors: [{ reason: 'EXAMPLE_WITH_PATHS' }],
  });
});

test('a missing path and an empty folder are refused', async () => {
  const folder = folderWith();
  expect((await kopeckJson(['clear', join(folder, 'none')])).errors).toMatchObject([
    { reason: 'PATH_NOT_FOUND' },
  ]);
  expect((await kopeckJson(['clear', folder])).errors).toMatchObject([
    { reason: 'PATHS_HOLD_NOTHING' },
  ]);
});

test('too many bytes are refused by their size alone', async () => {
  const file = join(folderWith({ 'huge.csv': '' }), 'huge.csv');
  truncateSync(file, FILE_LIMITS.bytes + 1);
  expect((await kopeckJson(['clear', file])).errors).toMatchObject([
    { code: 'LIMIT_EXCEEDED', reason: 'PATHS_TOO_LARGE' },
  ]);
});
