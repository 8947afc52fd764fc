import { definePhrase, defineReason } from 'kopeck/internal/outcome';
import type { Piscina } from 'piscina';
import type { Answer, Call } from '../execution/exchange';
import type { Store } from '../execution/text-store';
import type { Capacity } from '../limits/capacity';
import { ASK_FOR_LESS } from '../limits/limit-reasons';
import { busy, overLimit } from '../limits/refusal';
import { serveStore } from './shared-queries';
import { startThreads } from './threads';
import { transferListOf } from './transfer';
import { Turns } from './turns';
import type { WorkerData } from './worker';

export const CAUSES = ['memory', 'time', 'abandoned', 'failure'] as const;
/** Why a worker was replaced. */
export type Cause = (typeof CAUSES)[number];

export interface PoolOptions extends WorkerData {
  readonly capacity: Capacity;
  readonly persistedQueries: Store<string>;
  readonly onReplaced: (cause: Cause, error: unknown) => void;
}

/** A new worker takes longer than this to start, so work that is nearly done may finish. */
const ABANDONED_GRACE_MS = 200;

const outOfMemory = defineReason(
  'REQUEST_OUT_OF_MEMORY',
  { megabytes: 'count' },
  {
    EN: ({ megabytes }) =>
      `The request needs more than ${megabytes} MB of memory, which is the limit. ${ASK_FOR_LESS.EN}`,
    RU: ({ megabytes }) =>
      `Запросу нужно больше предельных ${megabytes} МБ памяти. ${ASK_FOR_LESS.RU}`,
  },
);

const outOfTime = defineReason(
  'REQUEST_OUT_OF_TIME',
  { seconds: 'decimal' },
  {
    EN: ({ seconds }) =>
      `The request ran for more than ${seconds} seconds, which is the limit. ${ASK_FOR_LESS.EN}`,
    RU: ({ seconds }) => `Запрос выполнялся дольше предельных ${seconds} с. ${ASK_FOR_LESS.RU}`,
  },
);

const WORKER_LOST = definePhrase('SERVER_WORKER_LOST', {
  EN: 'The worker that ran the request ended before it could answer. Send the request again.',
  RU: 'Поток, выполнявший запрос, завершился, не успев ответить. Повторите запрос.',
});

/** Runs heavy requests where they can be stopped. No thread starts until the first of them comes. */
export class Pool {
  readonly turns: Turns;
  private threads?: Promise<Piscina>;
  private readonly running = new Set<AbortController>();

  constructor(private readonly options: PoolOptions) {
    this.turns = new Turns(options.capacity.workers, options.capacity.queue);
  }

  /** Throws a refusal if the queue is full, or if the worker had to be replaced. */
  answer(call: Call, gone: AbortSignal): Promise<Answer> {
    return this.turns.take(gone, async () =>
      this.run(await (this.threads ??= this.start()), call, gone),
    );
  }

  async close(): Promise<void> {
    for (const task of this.running) task.abort('abandoned');
    await this.threads?.then(
      (threads) => threads.destroy(),
      () => undefined,
    );
  }

  private async start(): Promise<Piscina> {
    const { capacity, referenceRows, executor, persistedQueries } = this.options;
    const threads = await startThreads(capacity, { referenceRows, executor });
    threads.on('message', (message) => void serveStore(persistedQueries, message));
    // A thread failed to start, and the tasks that wait for it would wait for ever.
    threads.on('error', (error) => this.running.forEach((task) => task.abort(error)));
    return threads;
  }

  private async run(threads: Piscina, call: Call, gone: AbortSignal): Promise<Answer> {
    gone.throwIfAborted();
    const task = new AbortController();
    const stopIn = (ms: number, cause: Cause): NodeJS.Timeout =>
      setTimeout(() => task.abort(cause), ms);
    const timers = [stopIn(this.options.capacity.workerMs, 'time')];
    const abandon = (): unknown => timers.push(stopIn(ABANDONED_GRACE_MS, 'abandoned'));
    gone.addEventListener('abort', abandon);
    this.running.add(task);
    try {
      return await threads.run(call, {
        signal: task.signal,
        transferList: transferListOf(call.body),
      });
    } catch (error) {
      throw this.refusalAfter(task.signal.reason ?? error);
    } finally {
      this.running.delete(task);
      gone.removeEventListener('abort', abandon);
      timers.forEach(clearTimeout);
    }
  }

  private refusalAfter(end: unknown): Error {
    const { capacity, onReplaced } = this.options;
    const isMemory = (end as NodeJS.ErrnoException).code === 'ERR_WORKER_OUT_OF_MEMORY';
    const cause = CAUSES.find((it) => it === end) ?? (isMemory ? 'memory' : 'failure');
    onReplaced(cause, end);
    if (cause === 'memory') return overLimit(outOfMemory({ megabytes: capacity.workerHeapMb }));
    if (cause === 'time') return overLimit(outOfTime({ seconds: capacity.workerMs / 1000 }));
    return busy(WORKER_LOST);
  }
}
