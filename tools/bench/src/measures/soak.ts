import assert from 'node:assert';
import { type Case, send, textOf } from '../client';
import { type Server, withServers } from '../servers';
import { bookCase, caseOf, decodeAllCase, decodeCase } from '../workloads';

const PARTS = 4;
const PART_MS = 15_000;
const CLIENTS = 8;
const GOOD_CASES = 200;

function goodCase(n: number): Case {
  if (n % 20 === 0) return bookCase({ accounts: 5, contracts: 4, days: 5, trades: 100 }, n);
  return n % 20 === 1 ? decodeAllCase(n, 100) : decodeCase(n);
}

/** Each is new, so that it presses on the caches, and comes with what its answer must say. */
function badCase(n: number): [Case, string] {
  const kinds: (() => [Case, string])[] = [
    () => [caseOf('code', `{ decode(code: "RI${n}ZZ") { errors { code } } }`), 'INVALID_CODE'],
    () => [
      caseOf('asset', `{ decode(code: "X${n}-3.27M180327CA1") { contract { asset } } }`),
      `"X${n}"`,
    ],
    () => [caseOf('field', `{ field${n} }`), 'GRAPHQL_VALIDATION_FAILED'],
    () => [caseOf('syntax', `{ a${n}(`), 'GRAPHQL_PARSE_FAILED'],
    () => [caseOf('depth', `${'{ a '.repeat(50)}${n}`), 'LIMIT_EXCEEDED'],
    () => [
      caseOf('variable', 'query ($c: String!) { decode(code: $c) { errors { code } } }', { c: n }),
      'BAD_USER_INPUT',
    ],
    () => [{ key: 'json', body: `{"query": ${n}` }, 'BAD_REQUEST'],
  ];
  return (kinds[n % kinds.length] as () => [Case, string])();
}

/** One minute of good and bad requests. Stock Apollo, with no JIT, supplies the right answers. */
export function measureSoak(): Promise<void> {
  return withServers(['Kopeck', 'stock Apollo'], async (...servers) => {
    const [kopeck, reference] = servers as [Server, Server];
    const good: [Case, string][] = [];
    for (let n = 0; n < GOOD_CASES; n++)
      good.push([goodCase(n), textOf(await send(reference.url, goodCase(n)))]);

    let [sent, wrong, faults] = [0, 0, 0];
    const client = async (until: number): Promise<void> => {
      while (performance.now() < until) {
        const n = sent++;
        const [one, expected] = n % 3 === 0 ? badCase(n) : (good[n % GOOD_CASES] as [Case, string]);
        const answer = await send(kopeck.url, one);
        if (answer.status >= 500) faults++;
        if (!textOf(answer).includes(expected)) wrong++;
      }
    };
    const load = (ms: number): Promise<unknown> =>
      Promise.all(Array.from({ length: CLIENTS }, () => client(performance.now() + ms)));
    const heap = async (): Promise<string> => (await kopeck.memory()).heapMb.toFixed(1);

    // The caches are filled first, so that only a leak can make the heap grow.
    const assets = Array.from({ length: 10_000 }, (_, n) => `Y${n}-3.27M180327CA1`);
    await send(
      kopeck.url,
      caseOf('fill', `{ decodeAll(codes: ${JSON.stringify(assets)}) { errors { code } } }`),
    );
    await load(PART_MS);

    const heaps = [await heap()];
    const warmUp = sent;
    for (let part = 0; part < PARTS; part++) {
      await load(PART_MS);
      heaps.push(await heap());
    }
    console.log('\nOne minute of good and bad requests');
    console.log(
      `  ${sent - warmUp} sent, ${wrong} wrong, ${faults} with status 500; heap every 15 s: ${heaps.join(', ')} MB`,
    );
    assert(wrong + faults === 0, 'The server did not answer every request rightly.');
  });
}
