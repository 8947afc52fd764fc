import { definePhrase } from 'kopeck/internal/outcome';
import { busy } from '../limits/refusal';

const QUEUE_FULL = definePhrase('SERVER_QUEUE_FULL', {
  EN: 'The server is busy, and too many large requests are waiting. Send this one again shortly.',
  RU: 'Сервер занят, и в очереди слишком много больших запросов. Повторите запрос немного позже.',
});

/**
 * A bounded queue for the workers. It stands before piscina's own, which does not tell when a task
 * starts, and a request's time must not run while it waits.
 */
export class Turns {
  running = 0;
  private readonly line = new Set<() => void>();

  constructor(
    private readonly places: number,
    private readonly maxWaiting: number,
  ) {}

  get waiting(): number {
    return this.line.size;
  }

  /** Does the work when its turn comes, unless its client has gone by then. */
  async take<T>(gone: AbortSignal, work: () => Promise<T>): Promise<T> {
    gone.throwIfAborted();
    if (this.running < this.places) this.running++;
    else await this.wait(gone);
    try {
      return await work();
    } finally {
      const [next] = this.line;
      if (next) next();
      else this.running--;
    }
  }

  private wait(gone: AbortSignal): Promise<void> {
    if (this.line.size >= this.maxWaiting) throw busy(QUEUE_FULL);
    return new Promise((resolve, reject) => {
      const start = (): void => {
        this.line.delete(start);
        resolve();
      };
      this.line.add(start);
      gone.addEventListener('abort', () => {
        if (this.line.delete(start)) reject(gone.reason);
      });
    });
  }
}
