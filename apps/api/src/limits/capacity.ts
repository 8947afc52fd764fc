import { availableParallelism, totalmem } from 'node:os';
import { getHeapStatistics } from 'node:v8';

const MB = 2 ** 20;
const WORKER_HEAP_MB = 1024;
/** Its heap, and the body and the answer that lie outside it. */
const WORKER_BYTES = 1536 * MB;

/** What the server holds and runs at once, whatever its clients do. */
export interface Capacity {
  /** With none, the main thread answers everything, and nothing can be stopped. */
  readonly workers: number;
  readonly workerHeapMb: number;
  readonly workerMs: number;
  /** Heavy requests that wait for a worker. */
  readonly queue: number;
  /** Large bodies, from their first byte until they are answered. */
  readonly bodyBytes: number;
  /** Large answers that their clients have yet to read. */
  readonly answerBytes: number;
  /** How long a client may send nothing and read nothing. */
  readonly stallMs: number;
}

/** A worker for each core, as far as the memory of the machine or its container goes. */
export function capacityOfMachine(): Capacity {
  const memory = Math.min(totalmem(), process.constrainedMemory() || Infinity);
  return {
    workers: Math.max(1, Math.min(availableParallelism(), Math.floor(memory / WORKER_BYTES))),
    workerHeapMb: Math.min(WORKER_HEAP_MB, Math.floor(getHeapStatistics().heap_size_limit / MB)),
    workerMs: 60_000,
    queue: 64,
    bodyBytes: 128 * MB,
    answerBytes: 256 * MB,
    stallMs: 15_000,
  };
}
