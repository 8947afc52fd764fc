// A worker thread's entry point. The build makes it `dist/worker.cjs`.
import { type MessagePort, parentPort } from 'node:worker_threads';
import { createReferenceData, type ReferenceDataInput } from 'kopeck/contracts';
import { unwrap } from 'kopeck/outcome';
import { move, transferableSymbol, valueSymbol, workerData } from 'piscina';
import { createEngine, type Engine } from '../execution/engine';
import type { Answer, Call } from '../execution/exchange';
import type { Executor } from '../execution/pipeline';
import { remoteStore } from './shared-queries';
import { transferListOf } from './transfer';

export interface WorkerData {
  readonly referenceRows: ReferenceDataInput;
  readonly executor: Executor;
}

let engine: Engine | undefined;

export async function answer(call: Call): Promise<unknown> {
  const { referenceRows, executor } = workerData as WorkerData;
  engine ??= await createEngine({
    referenceData: unwrap(createReferenceData(referenceRows)),
    executor,
    persistedQueries: remoteStore(parentPort as MessagePort),
    isLightOnly: false,
  });
  const made = (await engine(call)) as Answer;
  // The main thread would otherwise copy a long text twice.
  const body = typeof made.body === 'string' ? Buffer.from(made.body) : made.body;
  return move({ [valueSymbol]: { ...made, body }, [transferableSymbol]: transferListOf(body) });
}
