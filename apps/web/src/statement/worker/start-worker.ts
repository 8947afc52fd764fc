import { type Remote, wrap } from 'comlink';
import { TroubleError } from '../../api/trouble';
import './carry-trouble';
import type { BookWorker } from './book-worker';

export type RemoteWorker = Remote<BookWorker>;

/**
 * Starts a worker for one set of files. The signal ends it, and with it any reading or request
 * that is under way.
 */
export function startWorker(signal: AbortSignal): Promise<RemoteWorker> {
  const worker = new Worker('worker.js', { type: 'module' });
  signal.addEventListener('abort', () => worker.terminate());
  return new Promise((resolve, reject) => {
    worker.addEventListener('message', () => resolve(wrap<BookWorker>(worker)), { once: true });
    worker.addEventListener('error', () => reject(new TroubleError({ kind: 'UNREACHABLE' })));
  });
}
