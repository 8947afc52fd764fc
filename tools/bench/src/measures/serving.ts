import assert from 'node:assert';
import autocannon from 'autocannon';
import { type Case, headersOf, send, textOf } from '../client';
import { type Row, row, target, times, whole } from '../report';
import { type Server, SERVER_NAMES, start, withServers } from '../servers';
import { interleave, median, medianRatio, millisecondsOf } from '../statistics';
import { bookCase, decodeAllCase, decodeCase } from '../workloads';

const casesOf = (count: number, make: (n: number) => Case): Case[] =>
  Array.from({ length: count }, (_, n) => make(n));

/** Checks that every server gives the same good answers. It also warms them up. */
async function checkAnswers(servers: readonly Server[], cases: readonly Case[]): Promise<void> {
  for (const one of cases) {
    let expected: string | undefined;
    for (const { name, url } of servers) {
      if (name === 'bare HTTP') await send(url, { ...one, body: expected ?? '' }, 'PUT');
      const text = textOf(await send(url, one));
      assert(!text.includes('"errors":[{'), `${name} refuses ${one.key}: ${text.slice(0, 300)}`);
      assert(text === (expected ??= text), `${name} gives another answer to ${one.key}.`);
    }
  }
}

const mediansOf = (results: readonly number[][]): string[] =>
  results.map((it) => whole(median(it)));

export function measureDecode(): Promise<Row[]> {
  return withServers(SERVER_NAMES, async (...servers) => {
    const cases = casesOf(500, decodeCase);
    await checkAnswers(servers, cases);
    const requests = cases.map((one) => ({
      method: 'POST' as const,
      headers: headersOf(one),
      body: one.body,
    }));
    const load = async ({ name, url }: Server): Promise<number> => {
      const result = await autocannon({ url, requests, connections: 16, duration: 1 });
      assert(result.errors + result.non2xx === 0, `${name} failed under load.`);
      return result.requests.total / result.duration;
    };
    await interleave(servers, 3, load);
    const rates = await interleave(servers, 15, load);
    const ratio = medianRatio(rates[0] ?? [], rates[1] ?? []);
    return [
      target('One `decode`', "1.4× stock Apollo's speed", times(ratio), ratio >= 1.4),
      row('servers', 'One `decode`, requests a second', ...mediansOf(rates)),
    ];
  });
}

function measureLargeCall(title: string, make: (round: number) => Case): Promise<Row[]> {
  return withServers(SERVER_NAMES, async (...servers) => {
    const cases = casesOf(15, make);
    await checkAnswers(servers, cases);
    const results = await interleave(servers, 2 * cases.length, ({ url }, round) =>
      millisecondsOf(() => send(url, cases[round % cases.length] as Case)),
    );
    const [ours = [], apollo = [], mercurius = []] = results;
    const [overApollo, overMercurius] = [medianRatio(apollo, ours), medianRatio(mercurius, ours)];
    const measured = `${times(overApollo)}; ${times(overMercurius)} Mercurius`;
    return [
      target(
        title,
        "2.5× stock Apollo's, ahead of Mercurius",
        measured,
        overApollo >= 2.5 && overMercurius > 1,
      ),
      row('servers', `${title}, ms`, ...mediansOf(results)),
    ];
  });
}

export const measureDecodeAll = (): Promise<Row[]> =>
  measureLargeCall('`decodeAll` of 10,000 codes', decodeAllCase);

export async function measureBook(): Promise<Row[]> {
  const rows: Row[] = [];
  for (const trades of [1000, 5000]) {
    const make = (round: number): Case =>
      bookCase({ accounts: 50, contracts: 20, days: 10, trades }, round);
    rows.push(...(await measureLargeCall(`\`clearBook\` of ${whole(trades)} trades`, make)));
  }
  return rows;
}

export async function measureStart(): Promise<Row[]> {
  const [ours = [], theirs = []] = await interleave(
    ['Kopeck', 'stock Apollo'] as const,
    11,
    async (name) => {
      const began = performance.now();
      const server = await start(name);
      await send(server.url, decodeCase(0));
      const elapsed = performance.now() - began;
      await server.stop();
      return elapsed;
    },
  );
  const [work, ratio] = ['Launch to the first answer', medianRatio(ours, theirs)];
  return [
    target(work, "1.3× stock Apollo's time at most", times(ratio), ratio <= 1.3),
    row('servers', `${work}, ms`, ...mediansOf([ours, theirs])),
  ];
}
