import { join } from 'node:path';
import { useServer } from '../../testing/client';
import {
  EXAMPLE,
  EXAMPLE_TOTALS,
  exampleFile,
  kopeck,
  kopeckJson,
  lines,
  useFolders,
} from '../testing/run-command';

const folderWith = useFolders();
const { send } = useServer();
const SI_PRICES = lines('code,date,price', 'SiZ6,2026-11-16,80100');

test('the table has every part of the statement, and the summary goes to standard error', async () => {
  const { status, stdout, stderr } = await kopeck(['clear', '--example']);
  expect(status).toBe(0);
  expect(stdout).toMatch(/^Kopeck statement from 2026-11-16 to 2026-11-20\n/);
  expect(stdout).toMatch(
    /Futures delivered\n.*\n.*\n2026-11-19 +BR-12.26M191126CA63 +BR-12.26 +4 +63\n/,
  );
  expect(stdout).toMatch(/Closing positions\n.*\n.*\nBR-12.26 +1 +65.43\n/);
  expect(stdout).toMatch(/\nDEMO +731.54 +RUB\n$/);
  expect(stderr).toMatch(/^trades.csv +4 +trades$/m);
  expect(stdout).not.toContain('trades.csv');
});

test('in Russian, dates and amounts take the Russian form, by the flag or the variable', async () => {
  const { stdout } = await kopeck(['clear', EXAMPLE, '--language', 'RU']);
  expect(stdout).toMatch(/^17\.11\.2026 +32,02 +RUB$/m);
  expect(stdout.replace(/BR[\w.-]+|DEMO|RUB|Kopeck/g, '')).not.toMatch(/[a-z]/i);
  expect((await kopeck(['clear', EXAMPLE], { env: { KOPECK_LANGUAGE: 'ru' } })).stdout).toBe(
    stdout,
  );
});

test('--explain shows the arithmetic and its clause', async () => {
  const { stdout } = await kopeck(['clear', EXAMPLE, '--explain']);
  expect(stdout).toContain('Round(1.42 × 801.23400; 2) − Round(1.35 × 801.23400; 2) = 56.08');
  expect(stdout).toMatch(/\[1, clause \d[^]*\nSources\n\[1\] \S/);
});

test("JSON has the API's fields with the API's values, deliveries margined", async () => {
  const rowsOf = (name) => {
    const [header, ...rows] = exampleFile(name)
      .trim()
      .split('\n')
      .map((line) => line.split(','));
    return rows.map((cells) =>
      Object.fromEntries(header.map((field, index) => [field, cells[index]])),
    );
  };
  const input = {
    from: '2026-11-16',
    to: '2026-11-20',
    marginDeliveries: true,
    trades: rowsOf('trades.csv').map(({ side, quantity, ...row }) => ({
      ...row,
      quantity: side === 'buy' ? +quantity : -quantity,
    })),
    settlementPrices: rowsOf('prices.csv'),
    rates: rowsOf('rates.csv'),
  };
  const amount =
    'account client date dueDate amount currency steps { reason label formula value specification clause }';
  const { data } = await send(
    `mutation ($input: BookInput!) { clearBook(input: $input) {
      obligations { kind contract { code shortCode } ${amount} }
      futureMargins { future { code shortCode } ${amount} }
      deliveries { account client date contract { code shortCode } future quantity price }
      positions { account client code quantity settlementPrice }
      totals { dueDate account client amount currency }
    } }`,
    { input },
  );
  const printed = await kopeckJson(['clear', EXAMPLE, '--explain']);
  expect(printed).toMatchObject(data.clearBook);
  expect(printed).toMatchObject({ errors: [], warnings: [], totals: EXAMPLE_TOTALS });
});

test('CSV suits Excel in each language, and an account named =1+1 stays text', async () => {
  const trades = lines('account,code,date,quantity,price', '=1+1,SiZ6,2026-11-16,-2,80000');
  const folder = folderWith({ 'trades.csv': trades, 'prices.csv': SI_PRICES });
  const csv = async (language) =>
    (await kopeck(['clear', folder, '--format=csv', '--language', language])).stdout;
  expect(await csv('en')).toMatch(
    /^\uFEFF.*\r\n2026-11-16,2026-11-17,'=1\+1,,Si-12.26,.*,-200.00,RUB\r\n$/,
  );
  expect(await csv('ru')).toMatch(
    /^\uFEFF.*\r\n16.11.2026;17.11.2026;'=1\+1;;Si-12.26;.*;-200,00;RUB\r\n$/,
  );
});

test('each client, each account and all accounts have a sum', async () => {
  const trades = lines(
    'account,client,code,date,quantity,price',
    'B,,SiZ6,2026-11-16,4,80000',
    'A,Y,SiZ6,2026-11-16,2,80000',
    'A,X,SiZ6,2026-11-16,-1,80000',
  );
  const { stdout } = await kopeck(['clear', folderWith({ 't.csv': trades, 'p.csv': SI_PRICES })]);
  const sums = stdout
    .trim()
    .split('\n')
    .slice(-5)
    .map((line) => line.split(/ {2,}/).slice(0, -1).join('|'));
  expect(sums).toEqual([
    'A|X|-100.00',
    'A|Y|200.00',
    'A|(all clients)|100.00',
    'B|400.00',
    '(all accounts)|500.00',
  ]);
});

test("--account and --date fill in for QUIK's table, and are asked for when absent", async () => {
  const copied = lines(
    '\tВремя\tКод инструмента\tОперация\tЦена\tКол-во',
    '1\t9:41:07\tSiZ6\tКупля\t80 000\t3',
  );
  const folder = folderWith({ 'quik.txt': copied, 'prices.csv': SI_PRICES });
  expect(await kopeck(['clear', folder])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/--account/),
  });
  const { totals } = await kopeckJson(['clear', folder, '--account', 'A', '--date', '16.11.2026']);
  expect(totals).toMatchObject([{ account: 'A', dueDate: '2026-11-17', amount: '300.00' }]);
});

test('--data and KOPECK_DATA give the terms of an asset', async () => {
  const data = folderWith({
    'assets.csv': lines('asset,min_step,step_value,step_value_currency', 'BR,0.01,0.2,USD'),
  });
  const firstDay = async (args, env?) =>
    (await kopeckJson(['clear', EXAMPLE, ...args], { env })).obligations[0].amount;
  // k = 1602.468, and 4 × (2275.50 − 2163.33) = 448.68.
  expect(await firstDay(['--data', data])).toBe('448.68');
  expect(await firstDay([], { KOPECK_DATA: data })).toBe('448.68');
  expect((await kopeck(['clear', EXAMPLE, '--data', join(data, 'none')])).status).toBe(2);
});

test("the clearing's problem names the file, line and column, and nothing else is printed", async () => {
  const folder = folderWith(
    { 'trades.csv': exampleFile('trades.csv').replace('CA67', 'XA67') },
    EXAMPLE,
  );
  const { status, stdout, stderr } = await kopeck(['clear', folder]);
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(stderr).toContain(`error: ${join(folder, 'trades.csv')}, line 4, column code: `);
});

test('a fault of many rows is told five times, and JSON has them all', async () => {
  const rows = Array.from({ length: 9 }, (_, row) => `A,SiZ6,2026-11-16,1,x${row}`);
  const folder = folderWith({ 'trades.csv': lines('account,code,date,quantity,price', ...rows) });
  const { stderr, errors } = await kopeckJson(['clear', folder]);
  expect(stderr).toContain('And 4 more like it, on lines 7, 8, 9, 10.');
  expect(errors).toHaveLength(9);
});

test("the server's limit of 200,000 rows does not bind", async () => {
  const trades = `account,code,date,quantity,price\n${'A,SiZ6,2026-11-16,1,80099\n'.repeat(200_001)}`;
  const { totals } = await kopeckJson([
    'clear',
    folderWith({ 't.csv': trades, 'p.csv': SI_PRICES }),
  ]);
  expect(totals).toMatchObject([{ amount: '200001.00' }]);
});
