import { SUPPORTED_YEARS } from './parse-date';
import { addDays, dateOf, lastDayOf, type PlainDate, sameWeek, type YearMonth } from './plain-date';
import type { TradingCalendar } from './trading-calendar';

const FIRST_DAY = dateOf({ year: SUPPORTED_YEARS.first, month: 1 }, 1);

/**
 * The trading days of each Monday-to-Sunday week that touches a month, starting with the week of
 * the 1st. A week keeps the days that it has in a neighbouring month, and may be empty.
 */
export function tradingWeeks(yearMonth: YearMonth, calendar: TradingCalendar): PlainDate[][] {
  const weeks: PlainDate[][] = [];
  const end = lastDayOf(yearMonth);
  for (let monday = sameWeek(dateOf(yearMonth, 1), 1); monday <= end; monday = addDays(monday, 7)) {
    weeks.push(calendar.tradingDays(monday < FIRST_DAY ? FIRST_DAY : monday, addDays(monday, 6)));
  }
  return weeks;
}
