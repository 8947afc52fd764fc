import type { PlainDate } from 'kopeck/calendar';
import type { Report } from 'kopeck/outcome';
import { type Entry, totalOf } from '../book/entry';
import { type Day, findShift, type Shift, shiftedTo } from '../causes/date';
import { abs, type Exact } from '../exact';
import type { Difference } from '../reconciliation';
import { type Claim, type Figure, keyOf } from '../reported/figures';
import type { Days } from '../days';
import { differenceOf } from './difference';
import { Amounts, type Pair, pairUp } from './pair-up';
import { requireOneCurrency, warnIfExcused, warnOfSlips } from './slips';
import type { Uncompared } from './uncompared';

/** What the comparisons of all owners share. */
export interface Terms {
  readonly days: Days;
  readonly tolerance: Exact;
  readonly uncompared: Uncompared;
  readonly report: Report;
}

export interface Verdict {
  readonly matched: number;
  readonly differences: readonly Difference[];
}

/** Compares one owner's figures with that owner's amounts. */
export function compareOwner(claim: Claim, entries: readonly Entry[], terms: Terms): Verdict {
  const { days, tolerance, uncompared, report } = terms;
  const amounts = new Amounts(entries);
  const { pairs, onOtherDays, notMargin } = pairUp(claim, amounts);
  uncompared.addAmounts('OTHER_DAYS', claim.owner, onOtherDays);
  uncompared.addAmounts('NOT_MARGIN', claim.owner, notMargin);

  let matched = 0;
  const unequal: [Pair, Shift | undefined][] = [];
  const shiftedDays = new Map<string, PlainDate>();
  for (const pair of pairs) {
    const { date, code, figure } = pair;
    const computed = totalOf(pair.entries);
    if (!figure) {
      if (computed !== 0n) unequal.push([pair, undefined]);
      continue;
    }
    if (!requireOneCurrency(figure, pair.entries, report)) continue;
    const isInPeriod = days.isInPeriod(date);
    if (isInPeriod && abs(figure.amount - computed) <= tolerance) {
      warnIfExcused(figure, computed, report);
      matched++;
      continue;
    }

    const shift = shiftOf(figure, claim, amounts, days);
    if (!isInPeriod && !shift) {
      uncompared.addFigure(figure);
      continue;
    }
    if (shift) shiftedDays.set(keyOf({ date: shift.from, code }), date);
    warnOfSlips(figure, pair.entries, terms);
    unequal.push([pair, shift]);
  }

  const differences = unequal.map(([pair, shift]) => {
    const movedTo = pair.figure?.amount ? undefined : shiftedDays.get(keyOf(pair));
    return differenceOf(claim.owner, pair, movedTo ? shiftedTo(movedTo) : shift);
  });
  return { matched, differences };
}

function shiftOf(
  figure: Figure,
  { figures }: Claim,
  amounts: Amounts,
  days: Days,
): Shift | undefined {
  const dayOf = (date: PlainDate): Day => {
    const subject = { date, code: figure.code };
    const reported = figures.get(keyOf(subject))?.amount ?? 0n;
    return { date, entries: amounts.of(subject, figure.marginOnly), reported };
  };
  const neighbours = days.neighboursOf(figure.date).map(dayOf);
  // Outside the period a figure may well be that day's own, unless its neighbour lacks it.
  const isOutside = !days.isInPeriod(figure.date);
  return findShift(
    dayOf(figure.date),
    neighbours.filter(({ reported }) => !isOutside || reported !== figure.amount),
  );
}
