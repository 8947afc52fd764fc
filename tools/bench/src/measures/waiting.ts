import assert from 'node:assert';
import { send, textOf } from '../client';
import { withServers } from '../servers';
import { median, millisecondsOf } from '../statistics';
import { bookCase, decodeCase } from '../workloads';

/** 200,000 rows, counting prices and rates, and 500,000 position-days. */
const LARGEST = { accounts: 250, contracts: 20, days: 100, trades: 197_900 };

/** A book is cleared in one go, so whatever else has reached that process waits. */
export function measureWaiting(): Promise<void> {
  return withServers(['Kopeck'], async (server) => {
    const [times, waits]: [number[], number[]] = [[], []];
    for (let round = 0; round < 3; round++) {
      const book = bookCase(LARGEST, round);
      let longest = 0;
      let isDone = false;
      const began = performance.now();
      const cleared = send(server.url, book).finally(() => (isDone = true));
      while (!isDone)
        longest = Math.max(
          longest,
          await millisecondsOf(() => send(server.url, decodeCase(round))),
        );
      times.push(performance.now() - began);
      waits.push(longest);
      const text = textOf(await cleared);
      assert(!text.includes('"errors":[{'), `The largest book was refused: ${text.slice(0, 300)}`);
    }
    const { peakResidentMb } = await server.memory();
    console.log('\nThe largest book: 200,000 rows and 500,000 obligations, ms');
    console.log(
      `  the book ${median(times).toFixed(0)}, a small query's longest wait ${median(waits).toFixed(0)}, ${peakResidentMb.toFixed(0)} MB resident`,
    );
  });
}
