import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import {
  EXAMPLE,
  EXAMPLE_TOTALS,
  exampleFile,
  kopeck,
  kopeckJson,
  lines,
  useFolders,
} from '../testing/run-command';
import { useIss } from './testing/mock-iss';

const folderWith = useFolders();
const startIss = useIss();
const HEADER = 'account,code,date,quantity,price';

const fromThe = (first, ...values) =>
  Object.fromEntries(values.map((value, index) => [`2026-11-${first + index}`, value]));
/** The example's market. On its last day an option has its intrinsic value there. */
const MARKET = {
  prices: {
    'forts/BRZ6': fromThe(16, 63.84, 64.37, 64.91, 65.26, 65.43),
    'options/BR63BK6C': fromThe(16, 1.42, 1.71, 2.03, 2.26),
    'options/BR67BK6C': fromThe(17, 0.16, 0.09, 0),
  },
  rates: { 'USD/RUB': fromThe(16, 80.1234, 80.6518, 80.4407, 79.9876, 80.2153) },
};
const accountWith = (trades = exampleFile('trades.csv')) =>
  folderWith({ 'trades.csv': trades, 'broker.csv': exampleFile('broker.csv') });
const fetching = ({ url }) => ['--fetch', '--iss-url', url];

test('without --fetch it prints the addresses, and asks none', async () => {
  const iss = await startIss(MARKET);
  const env = { KOPECK_ISS_URL: iss.url };
  const { status, stderr, addresses } = await kopeckJson(['check', accountWith()], { env });
  expect(status).toBe(2);
  expect(addresses.map((address) => address.replace(iss.url, ''))).toEqual([
    'history/engines/futures/markets/options/securities/BR63BK6C.json?from=2026-11-16&till=2026-11-20',
    'history/engines/futures/markets/options/securities/BR67BK6C.json?from=2026-11-17&till=2026-11-20',
    'history/engines/futures/markets/forts/securities/BRZ6.json?from=2026-11-16&till=2026-11-20',
    'statistics/engines/futures/markets/indicativerates/securities/USD/RUB.json?from=2026-11-16&till=2026-11-20',
  ]);
  for (const address of addresses) expect(stderr).toContain(`  ${address}\n`);
  expect(iss.requests).toEqual([]);
});

test('--fetch gets every page, sends only codes and dates, and the next run needs no network', async () => {
  const iss = await startIss({ ...MARKET, pageSize: 3 });
  const folder = accountWith();
  const online = await kopeckJson(['check', folder, ...fetching(iss)]);
  expect(online).toMatchObject({ status: 1, matched: 10, totals: EXAMPLE_TOTALS });
  for (const { method, url, headers } of iss.requests) {
    expect(method).toBe('GET');
    expect(url).toMatch(/\/(BR\w+|USD\/RUB)\.json\?from=[\d-]+&till=[\d-]+&start=\d+$/);
    expect(JSON.stringify(headers)).not.toMatch(/DEMO|cookie/);
  }

  const asked = iss.requests.length;
  for (const args of [
    [folder],
    [join(folder, 'trades.csv'), join(folder, 'broker.csv')],
    [folder, ...fetching(iss)],
  ]) {
    expect(await kopeckJson(['check', ...args])).toEqual({ ...online, stderr: expect.any(String) });
  }
  expect(iss.requests).toHaveLength(asked);
});

test('only the days that are missing are asked for', async () => {
  const iss = await startIss(MARKET);
  const prices = exampleFile('prices.csv').replace(/.*2026-11-20.*\n/, '');
  const { totals } = await kopeckJson([
    'check',
    folderWith({ 'prices.csv': prices }, EXAMPLE),
    ...fetching(iss),
  ]);
  expect(totals).toEqual(EXAMPLE_TOTALS);
  expect(iss.asked()).toEqual([
    expect.stringContaining('BRZ6.json?from=2026-11-20&till=2026-11-20'),
  ]);
});

test("a delivered future's prices are fetched once the delivery is known", async () => {
  const folder = folderWith({ 't.csv': lines(HEADER, 'A,BR-12.26M191126CA63,2026-11-16,4,1.35') });
  const args = ['clear', folder, '--to', '2026-11-20', ...fetching(await startIss(MARKET))];
  // On the 20th four futures gain 4 × (52484.87 − 52348.50).
  expect((await kopeckJson(args)).totals.at(-1)).toMatchObject({
    dueDate: '2026-11-23',
    amount: '545.48',
  });
});

test.each([
  [
    'a listing',
    { listings: { 'options/BR63BK6C': ['BR-12.26M191126CA63', '2026-11-19', 0.01, 8] } },
  ],
  [
    "an expired contract's description",
    { descriptions: { BR63BK6C: ['BR-12.26M191126CA63', '2026-11-19'] } },
  ],
])('a last trading day that is only estimated comes from %s', async (_, contents) => {
  const folder = accountWith(exampleFile('trades.csv').replace('BR-12.26M191126CA63', 'BR63BK6C'));
  const iss = await startIss({ ...MARKET, ...contents });
  expect(await kopeckJson(['clear', folder, ...fetching(iss)])).toMatchObject({
    errors: [],
    totals: EXAMPLE_TOTALS,
  });
});

test("an unknown step comes from the future's listing, with a warning", async () => {
  const iss = await startIss({
    listings: { 'forts/CCZ6': ['COCOA-12.26', '2026-11-30', 0.1, 1] },
    prices: { 'forts/CCZ6': fromThe(16, 503) },
  });
  const folder = folderWith({ 't.csv': lines(HEADER, 'A,CCZ6,2026-11-16,2,500') });
  const { totals, warnings } = await kopeckJson(['clear', folder, ...fetching(iss)]);
  expect(totals).toMatchObject([{ amount: '60.00' }]);
  expect(warnings).toContainEqual(expect.objectContaining({ code: 'RULE_ASSUMED' }));
});

test('a code that was used again is asked for with its year', async () => {
  const iss = await startIss({ prices: { 'forts/SiZ5_2015': { '2015-11-16': 66_100 } } });
  const folder = folderWith({ 't.csv': lines(HEADER, 'A,SiZ5,2015-11-16,1,66000') });
  expect((await kopeckJson(['clear', folder, ...fetching(iss)])).totals).toMatchObject([
    { amount: '100.00' },
  ]);
});

test('--iss-dir keeps the replies elsewhere', async () => {
  const [folder, replies] = [accountWith(), join(folderWith(), 'replies')];
  await kopeck(['clear', folder, '--iss-dir', replies, ...fetching(await startIss(MARKET))]);
  expect(readdirSync(replies)).toContain('prices-BRZ6-2026-11-16-2026-11-20.json');
  expect((await kopeckJson(['clear', folder, '--iss-dir', replies])).totals).toEqual(
    EXAMPLE_TOTALS,
  );
  expect(existsSync(join(folder, 'kopeck-iss'))).toBe(false);
});

test('what ISS lacks is asked for once, and named', async () => {
  const iss = await startIss({ prices: MARKET.prices });
  const { status, stderr } = await kopeck(['clear', accountWith(), ...fetching(iss)]);
  expect(status).toBe(2);
  expect(stderr).toMatch(/ISS has no rows at http.*USD\/RUB/);
  expect(new Set(iss.asked()).size).toBe(iss.requests.length);
});

test('a reply that breaks off after its first page is not saved', async () => {
  const intercept = (response, count) => count > 1 && Boolean(response.writeHead(403).end());
  const [folder, iss] = [accountWith(), await startIss({ ...MARKET, pageSize: 2, intercept })];
  const { status, stderr } = await kopeck(['clear', folder, ...fetching(iss)]);
  expect(status).toBe(2);
  expect(stderr).toContain('status 403');
  expect(existsSync(join(folder, 'kopeck-iss'))).toBe(false);
});
