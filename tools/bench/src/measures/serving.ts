import assert from 'node:assert';
import autocannon from 'autocannon';
import { type Case, headersOf, send, textOf } from '../client';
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

function print(title: string, results: readonly number[][], isTime: boolean): void {
  const [ours = []] = results;
  console.log(`\n${title}`);
  results.forEach((theirs, index) => {
    const ratio = isTime ? medianRatio(theirs, ours) : medianRatio(ours, theirs);
    const figure = median(theirs).toFixed(0).padStart(7);
    console.log(
      `  ${SERVER_NAMES[index]?.padEnd(13)}${figure}${index > 0 ? `   Kopeck's speed is ${ratio} this` : ''}`,
    );
  });
}

export function measureDecode(): Promise<void> {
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
    await interleave(servers, 4, load);
    print('One decode, requests a second', await interleave(servers, 25, load), false);
  });
}

function measureLargeCall(title: string, make: (round: number) => Case): Promise<void> {
  return withServers(SERVER_NAMES, async (...servers) => {
    const cases = casesOf(15, make);
    await checkAnswers(servers, cases);
    const times = await interleave(servers, 3 * cases.length, ({ url }, round) =>
      millisecondsOf(() => send(url, cases[round % cases.length] as Case)),
    );
    print(`${title}, ms`, times, true);
  });
}

export const measureDecodeAll = (): Promise<void> =>
  measureLargeCall('decodeAll of 10,000 distinct codes', decodeAllCase);

export async function measureBook(): Promise<void> {
  for (const trades of [1000, 5000]) {
    await measureLargeCall(
      `clearBook returning 10,000 obligations from ${trades} trades`,
      (round) => bookCase({ accounts: 50, contracts: 20, days: 10, trades }, round),
    );
  }
}

export async function measureStart(): Promise<void> {
  const [ours = [], theirs = []] = await interleave(
    ['Kopeck', 'stock Apollo'] as const,
    15,
    async (name) => {
      const began = performance.now();
      const server = await start(name);
      await send(server.url, decodeCase(0));
      const elapsed = performance.now() - began;
      await server.stop();
      return elapsed;
    },
  );
  console.log('\nFrom launch to the first answer, ms');
  console.log(
    `  Kopeck ${median(ours).toFixed(0)}, stock Apollo ${median(theirs).toFixed(0)}: ${medianRatio(ours, theirs)} the time`,
  );
}
