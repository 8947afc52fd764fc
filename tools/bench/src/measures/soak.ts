import assert from 'node:assert';
import { setTimeout as pause } from 'node:timers/promises';
import { ask, type Case, send, textOf } from '../client';
import { aliasedBook, badTrial, ENDLESS_CHAINS, LONG_CHAIN, type Trial } from '../hard-cases';
import { type Row, row, target, whole } from '../report';
import { type Memory, type Server, withServers } from '../servers';
import { bookCase, decodeAllCase, decodeCase } from '../workloads';

/** The first two fill the caches, and memory must be level over the rest. */
const PARTS = 5;
const PART_MS = 30_000;
const CLIENTS = 8;
const STALLED_READERS = 8;
const GOOD_CASES = 200;
const KILL_EVERY_MS = 7000;
/** What the caches' own churn can move the heap by. */
const LEVEL_MB = 10;

function goodCase(n: number): Case {
  if (n % 20 === 0) return bookCase({ accounts: 5, contracts: 4, days: 5, trades: 100 }, n);
  return n % 20 === 1 ? decodeAllCase(n, 100) : decodeCase(n);
}

class Load {
  readonly tally = { sent: 0, wrong: 0, busy: 0, kills: 0 };
  private until = 0;

  constructor(
    private readonly server: Server,
    private readonly light: readonly Trial[],
    private readonly heavy: readonly Trial[],
  ) {}

  /** Ends with no request left open. */
  async runPart(): Promise<void> {
    this.until = performance.now() + PART_MS;
    const { tally, light, heavy } = this;
    const small = (): Promise<void> => {
      const n = tally.sent;
      return this.check(n % 3 === 0 ? badTrial(n / 3) : (light[n % light.length] as Trial), false);
    };
    await Promise.all([
      ...Array.from({ length: CLIENTS }, () => this.repeat(small)),
      this.repeat((n) => this.check(heavy[n % heavy.length] as Trial, true)),
      ...Array.from({ length: STALLED_READERS }, () => this.stall()),
      this.killWorkers(),
    ]);
  }

  private async repeat(step: (n: number) => Promise<void>): Promise<void> {
    for (let n = 0; performance.now() < this.until; n++) await step(n);
  }

  /** A heavy request may be told to come again, and a small one may not. */
  private async check([one, expected]: Trial, isHeavy: boolean): Promise<void> {
    this.tally.sent++;
    const answer = await send(this.server.url, one);
    if (isHeavy && answer.status === 503) this.tally.busy++;
    else if (answer.status >= 500 || !textOf(answer).includes(expected)) {
      if (this.tally.wrong++ === 0) console.error(`${one.key}: ${textOf(answer).slice(0, 300)}`);
    }
  }

  /** Asks for a long answer, reads none of it, and leaves two thirds of the way through the part. */
  private async stall(): Promise<void> {
    const signal = AbortSignal.timeout((2 * PART_MS) / 3);
    await ask(this.server.url, LONG_CHAIN, 'POST', signal).then(
      (response) => response.on('error', () => undefined),
      (error) => assert(signal.aborted, error),
    );
  }

  private async killWorkers(): Promise<void> {
    while (performance.now() + KILL_EVERY_MS < this.until) {
      await pause(KILL_EVERY_MS);
      this.server.killWorker();
      this.tally.kills++;
    }
  }
}

/** Good, bad and ruinous requests at once. Stock Apollo, with no JIT, supplies the right answers. */
export function measureSoak(): Promise<Row[]> {
  return withServers(['Kopeck', 'stock Apollo'], async (...servers) => {
    const [kopeck, reference] = servers as [Server, Server];
    const trialOf = async (one: Case): Promise<Trial> => [
      one,
      textOf(await send(reference.url, one)),
    ];
    const light: Trial[] = [];
    for (let n = 0; n < GOOD_CASES; n++) light.push(await trialOf(goodCase(n)));
    const book = bookCase({ accounts: 50, contracts: 20, days: 10, trades: 5000 }, 0);
    const heavy = [
      ENDLESS_CHAINS,
      await trialOf(book),
      aliasedBook(),
      await trialOf(decodeAllCase(0)),
    ];

    const load = new Load(kopeck, light, heavy);
    const readings: Memory[] = [];
    for (let part = 1; part <= PARTS; part++) {
      await load.runPart();
      if (part > 1) readings.push(await kopeck.memory());
    }

    const { sent, wrong, busy, kills } = load.tally;
    if (wrong > 0) process.exitCode = 1;
    const heaps = readings.map(({ heapMb }) => heapMb);
    const growth = (heaps.at(-1) ?? NaN) - (heaps[0] ?? NaN);
    const listOf = (values: number[]): string => `${values.map(whole).join(', ')} MB`;
    return [
      target(
        'The mixed load',
        'no wrong answer or crash, level memory',
        `${wrong} wrong; heap ${growth < 0 ? '' : '+'}${growth.toFixed(1)} MB`,
        wrong === 0 && growth < LEVEL_MB,
      ),
      row(
        'strain',
        'Mixed load: requests; 503s; workers killed',
        `${whole(sent)}; ${busy}; ${kills}`,
      ),
      row('strain', "Mixed load: the main thread's heap, every 30 s", listOf(heaps)),
      row(
        'strain',
        'Mixed load: resident memory, every 30 s',
        listOf(readings.map((it) => it.residentMb)),
      ),
      row(
        'strain',
        'Mixed load: peak resident memory',
        listOf([readings.at(-1)?.peakResidentMb ?? NaN]),
      ),
    ];
  });
}
