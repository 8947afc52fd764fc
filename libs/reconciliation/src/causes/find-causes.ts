import { wordingOf } from 'kopeck/internal/outcome';
import { type Entry, totalOf } from '../book/entry';
import type { Exact } from '../exact';
import type { Cause, CauseKind } from '../reconciliation';
import { findDelivery } from './delivery';
import { findExpiry } from './expiry';
import { findRate } from './rate';
import { findRounding } from './rounding';
import { findScale } from './scale';
import { findSign } from './sign';
import type { Finding, Suspect } from './suspect';
import { findTrade } from './trade';

/** Every kind of cause that gives a figure. The date is judged by the caller, who sees other days. */
export function findCauses(
  reported: Exact | undefined,
  entries: readonly Entry[],
  byDate: Finding | undefined,
): Cause[] {
  const suspect: Suspect = {
    reported: reported ?? 0n,
    computed: totalOf(entries),
    parts: entries.map(({ working }) => working()),
  };
  // A broker may print no line for an amount that is not there, but not for one that rounds away.
  const hasFigure = reported !== undefined;
  const findings: [CauseKind, Finding | false | undefined][] = [
    ['SIGN', findSign(suspect)],
    ['ROUNDING', hasFigure && findRounding(suspect)],
    ['RATE', hasFigure && findRate(suspect)],
    ['DATE', byDate],
    ['TRADE', findTrade(suspect) ?? findDelivery(suspect)],
    ['SCALE', findScale(suspect)],
    ['EXPIRY', findExpiry(suspect)],
  ];
  return findings.flatMap(([kind, finding]) => {
    if (!finding) return [];
    const wording = wordingOf(finding.phrase);
    return { kind, message: wording.text.EN, ...wording, path: finding.path?.map(String) ?? [] };
  });
}
