import { dateOf, SUPPORTED_YEARS, warnIfProjected } from 'kopeck/calendar';
import { type FutureMonth, type LongFields } from 'kopeck/code-grammar';
import type { Report } from 'kopeck/outcome';
import { calendarOf, type ReferenceData, timetableOf } from '../reference/reference-data';
import { monthNumber } from '../schedules/slot';
import type { Placement, Refuse } from './placement';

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
    const expected = `a day in ${SUPPORTED_YEARS.first} or later, when the trading calendar begins`;
    return refuse('date', expected);
  }
  const kind = future ? 'FUTURE' : 'SECURITY';
  const asset = data.assets.findOrAssume(kind, fields.asset);
  const calendar = calendarOf(asset.family, data);
  const date = dateOf(fields, fields.day);

  if (!calendar.isTradingDay(date)) {
    const message = `The code ends on ${date}, which is not a trading day by the calendar. The code was followed.`;
    report.warn('RULE_ASSUMED', message);
    warnIfProjected(date, calendar, report);
  }
  if (future && monthNumber(future) < monthNumber(fields)) {
    const message = `The code ends on ${date}, after the month of its future. The code was followed.`;
    report.warn('RULE_ASSUMED', message);
  }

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
