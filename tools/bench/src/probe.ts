// Preloaded into a server, to tell its memory and to kill its workers when asked.
import type { Worker } from 'node:worker_threads';

const MB = 2 ** 20;
/** The oldest first. */
const workers = new Set<Worker>();
process.on('worker', (worker) => workers.add(worker.on('exit', () => workers.delete(worker))));

process.on('message', (message) => {
  if (message === 'kill') return void [...workers][0]?.terminate();
  gc?.();
  // Buffers are freed a moment after the collection that finds them dead.
  setTimeout(() => {
    gc?.();
    const { heapUsed, arrayBuffers, rss } = process.memoryUsage();
    const peakResidentMb = process.resourceUsage().maxRSS / 1024;
    process.send?.({
      heapMb: (heapUsed + arrayBuffers) / MB,
      residentMb: rss / MB,
      peakResidentMb,
    });
  }, 100);
});
// A server must not outlive a benchmark that was interrupted.
process.on('disconnect', () => process.exit());
