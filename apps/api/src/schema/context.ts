import { addDays } from 'kopeck/calendar';
import type { ReferenceData } from 'kopeck/contracts';
import type { Budget } from '../limits/budget';

/** What a resolver knows besides its arguments. The libs take it as their own context. */
export interface RequestContext {
  readonly referenceData: ReferenceData;
  /** Today in Moscow. */
  readonly today: string;
  /** Set once the operation has been priced. */
  budget?: Budget;
}

const MOSCOW_2000_MS = Date.parse('2000-01-01T00:00+03:00');
const MS_PER_DAY = 86_400_000;

/** Moscow has kept UTC+3 all year since 2014. */
export function todayInMoscow(now: number = Date.now()): string {
  return addDays('2000-01-01', Math.floor((now - MOSCOW_2000_MS) / MS_PER_DAY));
}
