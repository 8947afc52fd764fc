// A worker thread's entry point. The build makes it `dist/worker.cjs`.
import { type MessagePort, parentPort } from 'node:worker_threads';
import { move, transferableSymbol, valueSymbol, workerData } from 'piscina';
import { createEngine, type Engine, type EngineOptions } from '../execution/engine';
import type { Answer, Call } from '../execution/exchange';
import { remoteStore } from './shared-queries';
import { transferListOf } from './transfer';

export type WorkerData = Pick<EngineOptions, 'referenceRows' | 'executor'>;

let engine: Engine | undefined;

export async function answer(call: Call): Promise<unknown> {
  engine ??= await createEngine({
    ...(workerData as WorkerData),
    persistedQueries: remoteStore(parentPort as MessagePort),
    isLightOnly: false,
  });
  const made = (await engine(call)) as Answer;
  // The main thread would otherwise copy a long text twice.
  const body = typeof made.body === 'string' ? Buffer.from(made.body) : made.body;
  return move({ [valueSymbol]: { ...made, body }, [transferableSymbol]: transferListOf(body) });
}
