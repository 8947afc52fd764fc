export { type CalendarDay, listDays } from './list-days';
export { parseDate, parsePeriod, type Period, SUPPORTED_YEARS } from './parse-date';
export {
  addDays,
  addMonths,
  dateOf,
  daysBetween,
  lastDayOf,
  nthWeekday,
  type PlainDate,
  sameWeek,
  type Weekday,
  weekdayOf,
  type YearMonth,
  yearMonthOf,
} from './plain-date';
export { warnIfProjected } from './projection';
export { type CalendarChanges, TradingCalendar } from './trading-calendar';
export { tradingWeeks } from './trading-weeks';
