import type { Report } from 'kopeck/outcome';
import { type PlainDate, yearMonthOf } from './plain-date';
import type { TradingCalendar } from './trading-calendar';

/** Says so when an answer rests on a day that the exchange has not yet published. */
export function warnIfProjected(date: PlainDate, calendar: TradingCalendar, report: Report): void {
  if (!calendar.isProjected(date)) return;
  report.warn(
    'CALENDAR_PROJECTED',
    `The trading days of ${yearMonthOf(date).year} are projected from the usual holidays. Check them against the exchange's schedule.`,
  );
}
