import {
  addMonths,
  type Period,
  type PlainDate,
  weekdayOf,
  type YearMonth,
  yearMonthOf,
} from 'kopeck/calendar';
import type { Report } from 'kopeck/outcome';
import { warnOfEntry } from '../placement/place-short';
import type { AssetRecord } from '../reference/asset';
import { keyOfSlot, monthNumber, weeklySlotOf } from '../schedules/slot';
import type { Entry, Timetable } from '../schedules/timetable';
import { givenDayClosed, mainSeriesUnknown, monthsUnknown } from './reasons';
import type { ListedSeries } from './series';

/** The first weekly series of the exchange, on RTS. Those of a Wednesday rule come after it. */
const WEEKLIES_BEGIN: PlainDate = '2017-02-09';
const WEEKS = [null, 1, 2, 3, 4, 5] as const;

/** The series of a Moscow Exchange asset: the caller's dates, or else the list and the rule. */
export function scheduledSeries(
  asset: AssetRecord,
  timetable: Timetable,
  period: Period,
  dates: readonly PlainDate[] | undefined,
  report: Report,
): ListedSeries[] {
  const entries = dates ? givenEntries(timetable, dates) : knownEntries(timetable, period);
  return entries.map((entry) => ({
    ...entry,
    asset,
    named: entry.slot,
    cycle: timetable.cycleOf(entry.slot),
    warn() {
      if (dates && !timetable.calendar.isTradingDay(entry.date)) {
        report.warn('RULE_ASSUMED', givenDayClosed({ date: entry.date }), ['lastTradingDays']);
      }
      warnOfEntry(entry, asset, timetable, report);
    },
  }));
}

/** Reports the months of a period for which neither the list nor a rule has a series. */
export function checkCoverage(
  asset: AssetRecord,
  timetable: Timetable,
  period: Period,
  report: Report,
): void {
  const listed = new Set(timetable.listings.map(({ date }) => monthNumber(yearMonthOf(date))));
  const months = monthsOf(period, 0);
  const lacking = months.filter(
    (month) => !listed.has(monthNumber(month)) && !timetable.entryOf({ ...month, week: null }),
  );
  const hasWeeklies = (month: YearMonth): boolean =>
    (timetable.entryOf({ ...month, week: 1 })?.date ?? '') >= WEEKLIES_BEGIN;
  for (const month of lacking.filter(hasWeeklies)) {
    report.warn('RULE_ASSUMED', mainSeriesUnknown({ asset: asset.code, month }));
  }

  const unknown = lacking.filter((month) => !hasWeeklies(month));
  const [month] = unknown;
  if (!month) return;
  const message = monthsUnknown({ asset: asset.code, month, more: unknown.length - 1 });
  if (unknown.length < months.length) report.warn('RULE_ASSUMED', message, ['lastTradingDays']);
  else report.error('EXPIRY_UNKNOWN', ['lastTradingDays'], message);
}

function monthsOf({ from, to }: Period, extra: number): YearMonth[] {
  const months: YearMonth[] = [];
  const last = monthNumber(addMonths(yearMonthOf(to), extra));
  for (let month = yearMonthOf(from); monthNumber(month) <= last; month = addMonths(month, 1)) {
    months.push(month);
  }
  return months;
}

function knownEntries(timetable: Timetable, period: Period): Entry[] {
  // One series to a day: a listed one before a ruled one, and a main one before a weekly.
  const byDate = new Map(timetable.listings.map((line) => [line.date, timetable.listed(line)]));
  // The first weekly of the month after can end inside the period.
  for (const month of monthsOf(period, 1)) {
    for (const week of WEEKS) {
      const entry = timetable.entryOf({ ...month, week });
      if (!entry || byDate.has(entry.date)) continue;
      if (week === null || entry.date >= WEEKLIES_BEGIN) byDate.set(entry.date, entry);
    }
  }
  return [...byDate.values()];
}

/**
 * A month has one main series. Of several dates that could be it, a weekly's Thursday gives way.
 * Dates outside the period compete too, so that a series' cycle does not depend on the period.
 */
function givenEntries(timetable: Timetable, dates: readonly PlainDate[]): Entry[] {
  const isThursday = (date: PlainDate): number => Number(weekdayOf(date) === 4);
  const byClaim = [...dates].reverse().sort((a, b) => isThursday(a) - isThursday(b));
  const taken = new Set<string>();
  return byClaim.map((date) => {
    const likely = timetable.likelySlotOf(date);
    const slot = taken.has(keyOfSlot(likely)) ? weeklySlotOf(date) : likely;
    taken.add(keyOfSlot(slot));
    const future = timetable.listings.find((line) => line.date === date)?.future;
    return timetable.listed({ slot, date, future });
  });
}
