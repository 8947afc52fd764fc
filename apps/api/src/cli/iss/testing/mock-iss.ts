import { once } from 'node:events';
import { createServer } from 'node:http';

const HISTORY = /^\/iss\/history\/engines\/futures\/markets\/(\w+)\/securities\/(.+)\.json$/;
const LISTING = /^\/iss\/engines\/futures\/markets\/(\w+)\/securities\/(.+)\.json$/;
const DESCRIPTION = /^\/iss\/securities\/(.+)\.json$/;
const RATES =
  /^\/iss\/statistics\/engines\/futures\/markets\/indicativerates\/securities\/(.+)\.json$/;

/**
 * A stand-in for ISS on loopback. `prices` and `listings` are keyed by `market/SECID`, `descriptions`
 * by SECID, and `rates` by pair. `intercept` may answer a request itself, and then returns true.
 */
async function startIss({
  prices = {},
  listings = {},
  descriptions = {},
  rates = {},
  pageSize = 100,
  intercept,
}) {
  const requests = [];
  const replyTo = ({ pathname, searchParams }) => {
    const start = Number(searchParams.get('start'));
    const within = (byDate = {}) =>
      Object.entries(byDate).filter(
        ([date]) => date >= searchParams.get('from') && date <= searchParams.get('till'),
      );
    const page = (rows) => rows.slice(start, start + pageSize);

    const [, market, secid] = HISTORY.exec(pathname) ?? LISTING.exec(pathname) ?? [];
    if (HISTORY.test(pathname)) {
      const rows = within(prices[`${market}/${secid}`]).map(([date, price]) => [
        date,
        secid,
        price,
      ]);
      return {
        history: { columns: ['TRADEDATE', 'SECID', 'SETTLEPRICE'], data: page(rows) },
        'history.cursor': {
          columns: ['INDEX', 'TOTAL', 'PAGESIZE'],
          data: [[start, rows.length, pageSize]],
        },
      };
    }
    if (LISTING.test(pathname)) {
      const row = listings[`${market}/${secid}`];
      const columns = ['SECID', 'SHORTNAME', 'LASTTRADEDATE', 'MINSTEP', 'STEPPRICE'];
      return { securities: { columns, data: row ? [[secid, ...row]] : [] } };
    }
    const [, described] = DESCRIPTION.exec(pathname) ?? [];
    if (described) {
      const [name, lastDay] = descriptions[described] ?? [];
      const fields = name ? { SECID: described, SHORTNAME: name, LSTTRADE: lastDay } : {};
      const data = Object.entries(fields).map(([field, value]) => [field, '', value]);
      return { description: { columns: ['name', 'title', 'value'], data } };
    }
    const [, pair] = RATES.exec(pathname) ?? [];
    if (!pair) return undefined;
    const rows = within(rates[pair]).flatMap(([date, rate]) => [
      [date, '14:00:00', pair, rate + 1, 'tc'],
      [date, '19:00:00', pair, rate, 'mc'],
    ]);
    const columns = ['tradedate', 'tradetime', 'secid', 'rate', 'clearing'];
    return { securities: { columns, data: page(rows.reverse()) } };
  };

  const server = createServer((request, response) => {
    requests.push(request);
    if (intercept?.(response, requests.length)) return;
    const reply = replyTo(new URL(request.url, 'http://127.0.0.1'));
    response.writeHead(reply ? 200 : 404).end(JSON.stringify(reply));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}/iss/`,
    requests,
    asked: () => requests.map(({ url }) => url.slice('/iss/'.length)),
    stop: () => {
      server.closeAllConnections();
      return new Promise((resolve) => server.close(resolve));
    },
  };
}

/** Gives a test file a way to start stand-ins, which stop after each test. */
export function useIss() {
  const started = [];
  afterEach(() => Promise.all(started.splice(0).map((iss) => iss.stop())));
  return async (contents = {}) => started[started.push(await startIss(contents)) - 1];
}
