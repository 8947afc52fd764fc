import { dateOf, SUPPORTED_YEARS, warnIfProjected } from 'kopeck/calendar';
import { type FutureMonth, type LongFields } from 'kopeck/code-grammar';
import type { Report } from 'kopeck/outcome';
import { findOrAssume } from '../reference/find-asset';
import { calendarOf, type ReferenceData, timetableOf } from '../reference/reference-data';
import { monthNumber } from '../schedules/slot';
import { warnIfOutlivesFuture } from './outlives';
import type { Placement, Refuse } from './placement';
import { codeEndsAfterMonth, codeEndsOnClosedDay, dayInCalendar } from './reasons';

/** As their codes tell, with two digits for the year. */
export const isSameFuture = (a: FutureMonth | null, b: FutureMonth | null): boolean =>
  a === null || b === null ? a === b : a.month === b.month && a.year % 100 === b.year % 100;

/** The last options of 2099 deliver a future of 2100, whose year is written 00. */
function futureOf({ future, year }: LongFields): FutureMonth | null {
  const isNextCentury = future && year === SUPPORTED_YEARS.last && future.year % 100 === 0;
  return isNextCentury ? { ...future, year: year + 1 } : future;
}

/** A long code states its date. What is left to find is the short code that names the same series. */
export function placeLong(
  fields: LongFields,
  data: ReferenceData,
  report: Report,
  refuse: Refuse,
): Placement | undefined {
  const { year, month } = fields;
  const future = futureOf(fields);
  if (year < SUPPORTED_YEARS.first) {
    return refuse('date', dayInCalendar({ year: SUPPORTED_YEARS.first }));
  }
  const kind = future ? 'FUTURE' : 'SECURITY';
  const asset = report.take(findOrAssume(kind, fields.asset, data.assets));
  if (!asset) return undefined;
  const calendar = calendarOf(asset.family, data);
  const date = dateOf(fields, fields.day);

  if (!calendar.isTradingDay(date)) {
    report.warn('RULE_ASSUMED', codeEndsOnClosedDay({ date }));
    warnIfProjected(date, calendar, report);
  }
  if (future && monthNumber(future) < monthNumber(fields)) {
    report.warn('RULE_ASSUMED', codeEndsAfterMonth({ date }));
  }
  warnIfOutlivesFuture({ asset, date, future }, data, [], report);

  const onDate = timetableOf(asset, data)?.entryOn(date);
  const entry = onDate && isSameFuture(onDate.future, future) ? onDate : undefined;
  const hasShortCode =
    entry !== undefined &&
    fields.style === (future ? 'AMERICAN' : 'EUROPEAN') &&
    data.assets.findShort(kind, asset.shortCode ?? '', entry.slot.year) === asset;
  return {
    asset,
    named: { year, month },
    date,
    basis: entry?.basis === 'LISTED' ? 'LISTED' : 'CODE',
    future,
    hasLongCode: true,
    slot: hasShortCode ? entry.slot : null,
  };
}
