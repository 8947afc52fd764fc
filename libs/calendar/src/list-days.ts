import { Report, type Result } from 'kopeck/outcome';
import { parsePeriod } from './parse-date';
import { eachDay, type PlainDate } from './plain-date';
import { warnIfProjected } from './projection';
import { TradingCalendar } from './trading-calendar';

export interface CalendarDay {
  readonly date: PlainDate;
  readonly isTradingDay: boolean;
  readonly isProjected: boolean;
}

/** Every day of a period, open or closed. */
export function listDays(
  input: { readonly from: string; readonly to: string },
  calendar: TradingCalendar = TradingCalendar.MOEX,
): Result<CalendarDay[]> {
  const report = new Report();
  const period = report.take(parsePeriod(input));
  if (!period) return report.fail();

  const days = eachDay(period.from, period.to).map((date) => {
    warnIfProjected(date, calendar, report);
    return {
      date,
      isTradingDay: calendar.isTradingDay(date),
      isProjected: calendar.isProjected(date),
    };
  });
  return report.finish(days);
}
