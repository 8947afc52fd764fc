import {
  addDays,
  dateOf,
  type PlainDate,
  type TradingCalendar,
  type YearMonth,
} from 'kopeck/calendar';
import type { RuledDay } from './schedule';
import { monthNumber, type Slot, thursdayOf } from './slot';

// The exchange left the 15th for the third Thursday over one year: first for the months between
// quarters, then, after RTS-6.16, for futures and quarterly options.
export const CHANGEOVER_BEGINS = 2015_07;
export const THURSDAYS_BEGIN = 2016_07;
// RTS-6.10 and its options ended on 11 June, the trading day before the 15th. When that rule gave
// way is not known, so the whole year is an estimate.
const FIFTEENTHS_BEGIN = 2010_07;
export const FIFTEENTHS_ARE_FIRM = 2011_01;

/** The RTS specification, 1.6.2: the 15th, or else the next trading day. */
export function fifteenth(month: YearMonth, calendar: TradingCalendar): PlainDate {
  const date = dateOf(month, 15);
  return monthNumber(month) < FIFTEENTHS_BEGIN
    ? calendar.previous(date)
    : calendar.nextOrSame(date);
}

/** The slot's Thursday, or the given number of days before it; if closed, the trading day before. */
export function byThursday(
  slot: Slot,
  calendar: TradingCalendar,
  basis: RuledDay['basis'],
  daysBefore = 0,
): RuledDay | undefined {
  const thursday = thursdayOf(slot);
  return thursday && { date: calendar.previousOrSame(addDays(thursday, -daysBefore)), basis };
}
