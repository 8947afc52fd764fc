import type { PlainDate } from 'kopeck/calendar';
import type { Contract, MarginedRules } from 'kopeck/contracts';
import type { Subject } from 'kopeck/obligation';
import type { Path, Report } from 'kopeck/outcome';
import type { Moneyness } from './moneyness';

const AUTOMATIC_EXERCISE_BEGINS: PlainDate = '2015-04-14';

/** What the parties have said about a position on its last day. */
export interface Elections {
  /** Holders: withheld from automatic exercise (energy, 2.2.7). */
  readonly refused?: number;
  /** Holders: exercised whatever the price (energy, 2.2.2). */
  readonly demanded?: number;
  /** Writers: the clearing house's allocation. */
  readonly assigned?: number;
}

/**
 * How many of a margined position's contracts are exercised on its last day: all in the money
 * (energy, 2.2.3.1), and half at the money, where only a call gets the odd contract (2.2.3.2).
 */
export function exercisedAtExpiry(
  { type, expiry }: Contract,
  quantity: number,
  moneyness: Moneyness,
  { refused = 0, demanded = 0, assigned }: Elections,
  report: Report,
): number {
  if (assigned !== undefined) return assigned;
  if (expiry.date && expiry.date < AUTOMATIC_EXERCISE_BEGINS) {
    const message = `Automatic exercise in its present form dates from ${AUTOMATIC_EXERCISE_BEGINS}. It was applied to an earlier expiry.`;
    report.warn('RULE_ASSUMED', message);
  }
  if (quantity < 0 && moneyness === 'AT_THE_MONEY') {
    const message =
      "What a writer is assigned at the money depends on the clearing house's allocation. The holder's half was mirrored; give the assigned number if it differs.";
    report.warn('RULE_ASSUMED', message);
  }
  const open = Math.abs(quantity) - refused;
  const half = type === 'CALL' ? Math.ceil(open / 2) : Math.floor(open / 2);
  const automatic = { IN_THE_MONEY: open, AT_THE_MONEY: half, OUT_OF_THE_MONEY: 0 }[moneyness];
  return Math.max(automatic, demanded);
}

/** Whether a contract can be exercised before its last day. Only an American margined one can. */
export function allowEarlyExercise(
  { contract, rules }: Subject,
  path: Path,
  report: Report,
): boolean {
  if (rules.premiumStyle === 'MARGINED' && contract.style === 'AMERICAN') return true;
  const kind =
    rules.premiumStyle === 'UPFRONT' ? 'settles by itself' : 'is European: it is exercised';
  const message = `${contract.code} ${kind} on its last trading day, ${contract.expiry.date}, and cannot be exercised early.`;
  report.error('NOT_ALLOWED', path, message);
  return false;
}

/** Refuses a say in an upfront option's exercise: receipts, 2.2.6, and IUSD2, 4.2.1. */
export function refuseElection({ code }: Contract, path: Path, report: Report): undefined {
  const message = `${code} settles in cash by itself when in the money. It cannot be refused, assigned or exercised on request.`;
  return report.error('NOT_ALLOWED', path, message);
}

export function warnIfExerciseAssumed({ exerciseAssumption }: MarginedRules, report: Report): void {
  if (exerciseAssumption) report.warn('RULE_ASSUMED', exerciseAssumption);
}
