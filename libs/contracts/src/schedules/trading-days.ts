import {
  type PlainDate,
  type TradingCalendar,
  tradingWeeks,
  type YearMonth,
  yearMonthOf,
} from 'kopeck/calendar';
import { monthNumber } from './slot';

/** A trading day as a twelve-character code names it. Both are counted from 1. */
export interface WeekAndDay {
  readonly week: number;
  readonly day: number;
}

/** The tables of both twelve-character schemes have five weeks and five days. */
const LAST_LETTER = 5;

export const isIn = (date: PlainDate, { month }: YearMonth): boolean =>
  yearMonthOf(date).month === month;

type Weeks = readonly (readonly PlainDate[])[];

/** A month's weeks under each way of reading the tables. */
interface Readings {
  /**
   * The one that is followed. A week in which the month has no trading is not counted; one that
   * straddles two months keeps the trading days of both.
   */
  readonly usual: Weeks;
  /** From the week of the 1st, and by the month's own days alone. */
  readonly others: readonly Weeks[];
}

/** No more entries than the calendar has months. */
const readingsByCalendar = new WeakMap<TradingCalendar, Map<number, Readings>>();

/** A code's day was fixed when it was listed, so a day that was halted later is still counted. */
function readingsOf(month: YearMonth, { asListed: calendar }: TradingCalendar): Readings {
  const byMonth = readingsByCalendar.get(calendar) ?? new Map<number, Readings>();
  const known = byMonth.get(monthNumber(month));
  if (known) return known;

  const all = tradingWeeks(month, calendar);
  const usual = all.filter((week) => week.some((date) => isIn(date, month)));
  const ownDays = usual.map((week) => week.filter((date) => isIn(date, month)));
  const readings = { usual, others: [all, ownDays] };
  readingsByCalendar.set(calendar, byMonth.set(monthNumber(month), readings));
  return readings;
}

export function weeksOf(month: YearMonth, calendar: TradingCalendar): Weeks {
  return readingsOf(month, calendar).usual;
}

/** The days that the other readings give. */
export function otherReadings(
  month: YearMonth,
  { week, day }: WeekAndDay,
  calendar: TradingCalendar,
): (PlainDate | undefined)[] {
  return readingsOf(month, calendar).others.map((weeks) => weeks[week - 1]?.[day - 1]);
}

/** Undefined for a closed day. A sixth week or day is returned as it is, though it has no letter. */
export function weekAndDayOf(date: PlainDate, calendar: TradingCalendar): WeekAndDay | undefined {
  const weeks = weeksOf(yearMonthOf(date), calendar);
  const index = weeks.findIndex((week) => week.includes(date));
  const days = weeks[index];
  return days && { week: index + 1, day: days.indexOf(date) + 1 };
}

export const hasLetters = ({ week, day }: WeekAndDay): boolean =>
  week <= LAST_LETTER && day <= LAST_LETTER;
