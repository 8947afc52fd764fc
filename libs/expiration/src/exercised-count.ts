import type { PlainDate } from 'kopeck/calendar';
import type { Contract, MarginedRules } from 'kopeck/contracts';
import { wordsOf } from 'kopeck/internal/contracts';
import type { Subject } from 'kopeck/obligation';
import type { Path, Report } from 'kopeck/outcome';
import * as reasons from './exercised-count-reasons';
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
  { code, type, expiry }: Contract,
  quantity: number,
  moneyness: Moneyness,
  { refused = 0, demanded = 0, assigned }: Elections,
  report: Report,
  /** The position's place in the input. */
  path: Path = [],
): number {
  if (assigned === 0 && moneyness === 'IN_THE_MONEY') {
    report.warn('IMPLAUSIBLE', reasons.noneAssigned({ code }), path);
  }
  if (assigned !== undefined) return assigned;
  if (expiry.date && expiry.date < AUTOMATIC_EXERCISE_BEGINS) {
    report.warn(
      'RULE_ASSUMED',
      reasons.beforeAutomatic({ since: AUTOMATIC_EXERCISE_BEGINS }),
      path,
    );
  }
  if (quantity < 0 && moneyness === 'AT_THE_MONEY') {
    report.warn('RULE_ASSUMED', reasons.WRITER_AT_THE_MONEY, path);
  }
  if (refused > 0 && refused < quantity && moneyness === 'AT_THE_MONEY') {
    report.warn('RULE_ASSUMED', reasons.REFUSAL_AT_THE_MONEY, path);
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
  const { code, expiry } = contract;
  const date = [expiry.executionDate ?? expiry.date ?? []].flat();
  report.error(
    'NOT_ALLOWED',
    path,
    reasons.notEarly({ code, date, isUpfront: rules.premiumStyle === 'UPFRONT' }),
  );
  return false;
}

/** Refuses a say in an upfront option's exercise: receipts, 2.2.6, and IUSD2, 4.2.1. */
export function refuseElection({ code }: Contract, path: Path, report: Report): undefined {
  return report.error('NOT_ALLOWED', path, reasons.noElection({ code }));
}

/** Only the RTS specification says nothing on exercise. */
export function warnIfExerciseAssumed(
  { exerciseAssumption }: MarginedRules,
  report: Report,
  path?: Path,
): void {
  const assumption = wordsOf('MOEX_RTS').exerciseAssumption;
  if (exerciseAssumption && assumption) report.warn('RULE_ASSUMED', assumption, path);
}
