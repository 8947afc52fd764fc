import { defineReason } from 'kopeck/internal/outcome';
import type { Path, Report } from 'kopeck/outcome';
import { type PlainDate, yearMonthOf } from './plain-date';
import type { TradingCalendar } from './trading-calendar';

const projected = defineReason(
  'YEAR_PROJECTED',
  { year: 'count' },
  {
    EN: ({ year }) =>
      `The trading days of ${year} are projected from the usual holidays. Check them against the exchange's schedule.`,
    RU: ({ year }) =>
      `Торговые дни ${year} года определены по обычным праздникам. Сверьте их с расписанием биржи.`,
  },
);

/** Says so when an answer rests on a day that the exchange has not yet published. */
export function warnIfProjected(
  date: PlainDate,
  calendar: TradingCalendar,
  report: Report,
  path?: Path,
): void {
  if (!calendar.isProjected(date)) return;
  report.warn('CALENDAR_PROJECTED', projected(yearMonthOf(date)), path);
}
