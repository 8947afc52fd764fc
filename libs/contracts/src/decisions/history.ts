import type { PlainDate } from 'kopeck/calendar';
import type { Decimal } from 'kopeck/decimal';
import { type Decision, firstDaysOf, inForceOn } from './decision';

/** A contract through its life, as decisions change its terms from a day. */
export interface History<C> {
  /** Under every decision. */
  readonly latest: C;
  /** Every version, in order of days. */
  readonly versions: readonly C[];
  /** The version in force: one object for each stretch of days, and all with the latest expiry. */
  on(date: PlainDate): C;
  /** What multiplies the positions carried into a day, in order of days. */
  readonly factors: readonly PositionFactor[];
}

interface PositionFactor {
  readonly from: PlainDate;
  readonly factor: Decimal;
}

/** The life of a contract on which nothing has been decided. */
export function unchanged<C>(contract: C): History<C> {
  return { latest: contract, versions: [contract], on: () => contract, factors: [] };
}

/** Makes a version for the start of the contract's life, and one for each day that changes it. */
export function historyUnder<C>(
  decisions: readonly Decision[],
  versionUnder: (inForce: readonly Decision[]) => C,
): History<C> {
  const first = versionUnder(inForceOn(undefined, decisions));
  const days = firstDaysOf(decisions);
  const later = days.map((day) => ({
    day,
    version: versionUnder(inForceOn(day, decisions)),
  }));
  // A day has one factor, so a split that both reference data and the caller give counts once.
  const factors = days.flatMap((from) => {
    const factor = decisions.findLast(
      (each) => each.from === from && each.positionFactor,
    )?.positionFactor;
    return factor ? [{ from, factor }] : [];
  });
  return {
    latest: later.at(-1)?.version ?? first,
    versions: [first, ...later.map(({ version }) => version)],
    on: (date) => later.findLast(({ day }) => day <= date)?.version ?? first,
    factors,
  };
}
