import type { ReferenceDataInput } from 'kopeck/contracts';
import { createEngine, type Engine } from '../execution/engine';
import type { Executor } from '../execution/pipeline';
import { storeOf } from '../execution/text-store';
import type { Capacity } from '../limits/capacity';
import { Quota } from '../limits/quota';
import { Pool, type PoolOptions } from '../workers/pool';

export interface BackendOptions {
  /** Laid over the built-in data by each thread for itself. They must be valid. */
  readonly referenceRows?: ReferenceDataInput;
  readonly executor?: Executor;
}

/** All that stands behind `/graphql`. */
export interface Backend {
  /** The main thread's. */
  readonly engine: Engine;
  readonly pool: Pool;
  readonly bodies: Quota;
  readonly answers: Quota;
}

const PERSISTED_CHARACTERS = 10_000_000;

export async function createBackend(
  { referenceRows = {}, executor = 'graphql-jit' }: BackendOptions,
  capacity: Capacity,
  onReplaced: PoolOptions['onReplaced'],
): Promise<Backend> {
  const persistedQueries = storeOf<string>(PERSISTED_CHARACTERS, (query) => query);
  return {
    engine: await createEngine({
      referenceRows,
      executor,
      persistedQueries,
      isLightOnly: capacity.workers > 0,
    }),
    pool: new Pool({ capacity, referenceRows, executor, persistedQueries, onReplaced }),
    bodies: new Quota(capacity.bodyBytes),
    answers: new Quota(capacity.answerBytes),
  };
}
