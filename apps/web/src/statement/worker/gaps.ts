import { detailOf } from '../../api/details';
import type { ProblemFragment } from '../../api/generated';

/** The days for which one contract or currency has no price. */
export interface Gap {
  readonly kind: 'SETTLEMENT_PRICE' | 'UNDERLYING_PRICE' | 'RATE';
  readonly subject: string;
  readonly dates: string[];
}

/** For each reason: what is missing, and the detail that says of what. */
const MISSING: Readonly<Record<string, readonly [Gap['kind'], string]>> = {
  SETTLEMENT_PRICE_MISSING: ['SETTLEMENT_PRICE', 'code'],
  OPENING_PRICE_MISSING: ['SETTLEMENT_PRICE', 'code'],
  UNDERLYING_PRICE_MISSING: ['UNDERLYING_PRICE', 'underlying'],
  RATE_MISSING: ['RATE', 'currency'],
};

/** Gathers the problems that each name one missing day, and leaves the others as they are. */
export function findGaps(problems: readonly ProblemFragment[]): {
  gaps: Gap[];
  others: ProblemFragment[];
} {
  const gaps = new Map<string, Gap>();
  const others: ProblemFragment[] = [];
  for (const problem of problems) {
    const [kind, name = ''] = MISSING[problem.reason] ?? [];
    const [subject, date] = [detailOf(problem, name), detailOf(problem, 'date')];
    if (!kind || !subject || !date) {
      others.push(problem);
      continue;
    }
    const gap = gaps.get(`${kind} ${subject}`) ?? { kind, subject, dates: [] };
    if (!gap.dates.includes(date)) gap.dates.push(date);
    gaps.set(`${kind} ${subject}`, gap);
  }
  for (const { dates } of gaps.values()) dates.sort();
  return { gaps: [...gaps.values()], others };
}
