import { unwrap } from 'kopeck/outcome';
import { listingAddress, pricesAddress, ratesAddress } from './addresses';
import { fetchPages } from './pages';
import { useIss } from './testing/mock-iss';

const startIss = useIss();
const WEEK = { from: '2026-11-09', till: '2026-11-13' };
const FIVE_DAYS = Object.fromEntries(
  ['09', '10', '11', '12', '13'].map((day, index) => [`2026-11-${day}`, 80 + index]),
);
const PRICES = { 'forts/SiZ6': FIVE_DAYS };
const ADDRESS = pricesAddress('forts', 'SiZ6', WEEK);

/** Fetches without really waiting, and tells the waits before each retry. */
async function fetchFrom(iss, address = ADDRESS, timeoutMs = 20_000) {
  const waits = [];
  const wait = async (ms) => waits.push(ms);
  const result = await fetchPages(iss.url, address, { timeoutMs, wait });
  return { result, retries: waits.filter((ms) => ms > 100) };
}
const startsOf = ({ result }) => unwrap(result).map(({ start }) => start);
const refusing = (times, status, headers?) => (response, count) =>
  count <= times && Boolean(response.writeHead(status, headers).end());

test('history is followed to the end that its cursor tells', async () => {
  const iss = await startIss({ prices: PRICES, pageSize: 2 });
  expect(startsOf(await fetchFrom(iss))).toEqual([0, 2, 4]);
  expect(iss.asked()).toEqual(
    [0, 2, 4].map(
      (start) =>
        `history/engines/futures/markets/forts/securities/SiZ6.json?from=2026-11-09&till=2026-11-13&start=${start}`,
    ),
  );
});

test('a reply with no cursor is followed to an empty page', async () => {
  const iss = await startIss({ rates: { 'USD/RUB': FIVE_DAYS }, pageSize: 4 });
  expect(startsOf(await fetchFrom(iss, ratesAddress('USD', WEEK)))).toEqual([0, 4, 8]);
});

test('a server that ignores `start` and overstates its total gives one page', async () => {
  const reply = {
    history: { columns: ['SECID'], data: [['SiZ6']] },
    'history.cursor': { columns: ['INDEX', 'TOTAL', 'PAGESIZE'], data: [[0, 500, 100]] },
  };
  const iss = await startIss({ intercept: (response) => response.end(JSON.stringify(reply)) });
  expect(startsOf(await fetchFrom(iss))).toEqual([0]);
});

test('a listing is asked for once, and one of an unknown code has no page', async () => {
  const iss = await startIss({ listings: { 'forts/SiZ6': ['Si-12.26', '2026-12-17', 1, 1] } });
  expect(startsOf(await fetchFrom(iss, listingAddress('forts', 'SiZ6')))).toEqual([0]);
  expect(startsOf(await fetchFrom(iss, listingAddress('forts', 'SiH7')))).toEqual([]);
  expect(iss.requests).toHaveLength(2);
});

test('a busy server is tried four times, with waits that double', async () => {
  const iss = await startIss({ intercept: refusing(Infinity, 503) });
  const { result, retries } = await fetchFrom(iss);
  expect(retries).toEqual([500, 1000, 2000]);
  expect(result.errors[0].message).toMatch(/^After 4 attempts, http.*SiZ6.*status 503\. Try later/);
});

test('Retry-After is obeyed, in seconds or as a moment', async () => {
  const after = async (header) => {
    const intercept = refusing(1, 429, { 'retry-after': header });
    return fetchFrom(await startIss({ prices: PRICES, intercept }));
  };
  expect(await after('7')).toMatchObject({ result: { ok: true }, retries: [7000] });
  const { retries } = await after(new Date(Date.now() + 50_000).toUTCString());
  expect(retries[0]).toBeGreaterThan(30_000);
  expect((await after('3600')).result.errors[0].message).toContain('a wait of 3600 s');
});

test('a dropped connection is tried again', async () => {
  const intercept = (response, count) => count === 1 && Boolean(response.destroy());
  expect(startsOf(await fetchFrom(await startIss({ prices: PRICES, intercept })))).toEqual([0]);
});

test('a reply that stalls halfway times out', async () => {
  const iss = await startIss({ intercept: (response) => response.write('{"history":') || true });
  const { result } = await fetchFrom(iss, ADDRESS, 50);
  expect(result.errors[0].message).toContain('no whole reply came in 0.05 s');
});

test.each([
  ['a refusal', refusing(1, 403), 'status 403'],
  ['a redirect', refusing(1, 302, { location: '/elsewhere' }), 'status 302'],
  ["a proxy's page", (response) => response.end('<html>Sign in</html>'), 'not what ISS sends'],
  ['a flood', (response) => response.end(Buffer.alloc(17 * 2 ** 20)), 'far longer'],
])('%s is an error at once', async (_, intercept, cause) => {
  const iss = await startIss({ intercept });
  expect((await fetchFrom(iss)).result.errors[0].message).toContain(cause);
  expect(iss.requests).toHaveLength(1);
});
