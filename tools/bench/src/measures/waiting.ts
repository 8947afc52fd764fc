import assert from 'node:assert';
import { type Answer, type Case, send, textOf } from '../client';
import { type Row, row, target, times, whole } from '../report';
import { withServers } from '../servers';
import { interleave, median, medianRatio, millisecondsOf } from '../statistics';
import { bookCase, decodeCase, LARGEST_BOOK } from '../workloads';

const LARGE_BOOK = { accounts: 100, contracts: 20, days: 50, trades: 100_000 };

/** Encoded beforehand, so that the client's own work is not taken for the server's. */
const encoded = (one: Case): Case => ({ ...one, body: Buffer.from(one.body) });

function checkCleared(answer: Answer): void {
  const text = textOf(answer);
  assert(!text.includes('"errors":[{'), `A book was refused: ${text.slice(0, 300)}`);
}

/** Small queries are sent one after another for as long as the largest book takes. */
export function measureWaiting(): Promise<Row[]> {
  return withServers(['Kopeck'], async ({ url, memory }) => {
    await send(url, decodeCase(0));
    const idle = await memory();
    const book = encoded(bookCase(LARGEST_BOOK, 0));
    const durations: number[] = [];
    let longest = 0;
    for (let round = 0; round < 3; round++) {
      let isDone = false;
      const began = performance.now();
      const cleared = send(url, book).finally(() => (isDone = true));
      while (!isDone)
        longest = Math.max(longest, await millisecondsOf(() => send(url, decodeCase(round))));
      durations.push(performance.now() - began);
      checkCleared(await cleared);
    }
    const one = await memory();
    (await Promise.all([send(url, book), send(url, book)])).forEach(checkCleared);
    const two = await memory();
    return [
      target(
        "A small query's wait while the largest book clears",
        'under 100 ms',
        `${whole(longest)} ms at worst`,
        longest < 100,
      ),
      row('strain', 'The largest book', `${whole(median(durations))} ms`),
      row('strain', 'Resident memory before any heavy request', `${whole(idle.residentMb)} MB`),
      row('strain', 'Peak resident memory, the largest book', `${whole(one.peakResidentMb)} MB`),
      row('strain', 'Peak resident memory, two of them at once', `${whole(two.peakResidentMb)} MB`),
    ];
  });
}

export function measurePair(): Promise<Row[]> {
  return withServers(['Kopeck'], async ({ url }) => {
    const books = [0, 1].map((seed) => encoded(bookCase(LARGE_BOOK, seed)));
    const clear = (count: number): Promise<Answer[]> =>
      Promise.all(books.slice(0, count).map((book) => send(url, book)));
    for (let round = 0; round < 2; round++) (await clear(2)).forEach(checkCleared);

    const [one = [], two = []] = await interleave([1, 2], 7, (count) =>
      millisecondsOf(() => clear(count)),
    );
    const ratio = medianRatio(two, one);
    return [
      target('Two large books at once', "1.4× one's time at most", times(ratio), ratio <= 1.4),
      row(
        'strain',
        'One large book; two at once',
        `${whole(median(one))} ms; ${whole(median(two))} ms`,
      ),
    ];
  });
}
