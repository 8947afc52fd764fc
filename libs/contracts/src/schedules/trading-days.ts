import {
  type PlainDate,
  type TradingCalendar,
  tradingWeeks,
  type YearMonth,
  yearMonthOf,
} from 'kopeck/calendar';

/** A trading day as a twelve-character code names it. Both are counted from 1. */
export interface WeekAndDay {
  readonly week: number;
  readonly day: number;
}

/** The tables of both twelve-character schemes have five weeks and five days. */
export const LAST_LETTER = 5;

export const isIn = (date: PlainDate, { month }: YearMonth): boolean =>
  yearMonthOf(date).month === month;

/**
 * A month's weeks as codes count them. A week in which the month has no trading is not counted; one
 * that straddles two months keeps the trading days of both.
 */
export function weeksOf(month: YearMonth, calendar: TradingCalendar): PlainDate[][] {
  return tradingWeeks(month, calendar).filter((week) => week.some((date) => isIn(date, month)));
}

/** What two other readings of the tables give: from the week of the 1st, and by own days alone. */
export function otherReadings(
  month: YearMonth,
  { week, day }: WeekAndDay,
  calendar: TradingCalendar,
): (PlainDate | undefined)[] {
  return [
    tradingWeeks(month, calendar)[week - 1]?.[day - 1],
    weeksOf(month, calendar)[week - 1]?.filter((date) => isIn(date, month))[day - 1],
  ];
}

/** Undefined for a closed day. A sixth week or day is returned as it is, though it has no letter. */
export function weekAndDayOf(
  date: PlainDate,
  weeks: readonly PlainDate[][],
): WeekAndDay | undefined {
  const index = weeks.findIndex((week) => week.includes(date));
  const days = weeks[index];
  return days && { week: index + 1, day: days.indexOf(date) + 1 };
}

export const hasLetters = ({ week, day }: WeekAndDay): boolean =>
  week <= LAST_LETTER && day <= LAST_LETTER;
