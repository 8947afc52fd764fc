import { extname, join } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import type { Piscina } from 'piscina';
import type { Capacity } from '../limits/capacity';
import type { WorkerData } from './worker';

/** These stay warm. Any more end after a while without work, and give their memory back. */
const KEPT_THREADS = 2;
const IDLE_MS = 60_000;
/** A book's rows die young, and with V8's usual 48 MB too many would be copied first. */
const YOUNG_HEAP_MB = 96;

export async function startThreads(
  { workers, workerHeapMb }: Capacity,
  workerData: WorkerData,
): Promise<Piscina> {
  // This flag, if the process has it, would override a thread's own limit. The main thread's heap
  // is already sized, and keeps its limit.
  setFlagsFromString('--max-old-space-size=0');
  const extension = extname(__filename);
  const { default: Piscina } = await import('piscina');
  return new Piscina({
    filename: join(__dirname, `worker${extension}`),
    name: 'answer',
    execArgv: extension === '.ts' ? ['--require', require.resolve('tsx/cjs')] : [],
    workerData,
    minThreads: Math.min(workers, KEPT_THREADS),
    maxThreads: workers,
    idleTimeout: IDLE_MS,
    resourceLimits: {
      maxOldGenerationSizeMb: workerHeapMb,
      maxYoungGenerationSizeMb: YOUNG_HEAP_MB,
    },
    // A thread that waits on an atomic never gets to collect its garbage while it is idle.
    atomics: 'disabled',
    recordTiming: false,
  });
}
