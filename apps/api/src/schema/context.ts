import type { ReferenceData } from 'kopeck/contracts';
import type { Budget } from '../limits/budget';

/** What a resolver knows besides its arguments. The libs take it as their own context. */
export interface RequestContext {
  readonly referenceData: ReferenceData;
  /** Today in Moscow. */
  readonly today: string;
  /** Set once the operation has been priced. */
  budget?: Budget;
  readonly observer?: Observer;
}

/** Hears of a request, for the log and the metrics. */
export interface Observer {
  operation(rootFields: readonly string[]): void;
  /** A bug, as opposed to bad input. */
  fault(error: Error): void;
}

const MOSCOW_OFFSET_MS = 3 * 3_600_000;

/** Moscow has kept UTC+3 all year since 2014. */
export function todayInMoscow(now: number = Date.now()): string {
  return new Date(now + MOSCOW_OFFSET_MS).toISOString().slice(0, 10);
}
