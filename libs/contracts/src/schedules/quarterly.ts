import {
  addDays,
  addMonths,
  dateOf,
  type PlainDate,
  type TradingCalendar,
  type YearMonth,
  yearMonthOf,
} from 'kopeck/calendar';
import type { Futures, RuledDay, Schedule } from './schedule';
import { monthNumber, type Slot, thursdayOf } from './slot';

// The exchange left the 15th for the third Thursday over one year: first for the months between
// quarters, then, after RTS-6.16, for futures and quarterly options.
const CHANGEOVER_BEGINS = 2015_07;
export const THURSDAYS_BEGIN = 2016_07;
// RTS-6.10 and its options ended on 11 June, the trading day before the 15th. When that rule gave
// way is not known, so the whole year is an estimate.
const FIFTEENTHS_BEGIN = 2010_07;
const FIFTEENTHS_ARE_FIRM = 2011_01;

const isQuarterly = ({ month, week }: Slot): boolean => week === null && month % 3 === 0;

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

const QUARTERLY_FUTURES: Futures = {
  lastDay: (future, calendar) =>
    (monthNumber(future) >= THURSDAYS_BEGIN &&
      byThursday({ ...future, week: null }, calendar, 'RULE')?.date) ||
    fifteenth(future, calendar),
  of(_slot, date, calendar) {
    const month = yearMonthOf(date);
    const quarter = addMonths(month, (3 - (month.month % 3)) % 3);
    return QUARTERLY_FUTURES.lastDay(quarter, calendar) >= date ? quarter : addMonths(quarter, 3);
  },
};

const QUARTERS = { mainIsThirdWeek: true, hasQuarters: true, futures: QUARTERLY_FUTURES } as const;

/** RTS and Si. Before the changeover both halves of the RTS specification's 1.6 give the 15th. */
export const THURSDAYS: Schedule = {
  ...QUARTERS,
  lastDay(slot, calendar) {
    const month = monthNumber(slot);
    if (month >= THURSDAYS_BEGIN) return byThursday(slot, calendar, 'RULE');
    if (month < CHANGEOVER_BEGINS) {
      const basis = month < FIFTEENTHS_ARE_FIRM ? 'ESTIMATED' : 'RULE';
      return slot.week === null ? { date: fifteenth(slot, calendar), basis } : undefined;
    }
    return isQuarterly(slot)
      ? { date: fifteenth(slot, calendar), basis: 'ESTIMATED' }
      : byThursday(slot, calendar, 'ESTIMATED');
  },
};

/** Other currency and index futures, by analogy with RTS. */
export const THURSDAYS_BY_ANALOGY: Schedule = {
  ...QUARTERS,
  lastDay: (slot, calendar) =>
    monthNumber(slot) >= THURSDAYS_BEGIN ? byThursday(slot, calendar, 'ESTIMATED') : undefined,
};

/** Upfront options end on the slot's Thursday, or a number of days before it. */
function upfront(basis: RuledDay['basis'], daysBefore: number): Schedule {
  return {
    mainIsThirdWeek: true,
    hasQuarters: true,
    lastDay: (slot, calendar) =>
      monthNumber(slot) >= THURSDAYS_BEGIN
        ? byThursday(slot, calendar, basis, daysBefore)
        : undefined,
  };
}

/** The receipts specification, 1.5: a Wednesday, or else the trading day before. */
export const SECURITY_WEDNESDAYS: Schedule = upfront('RULE', 1);
/** For a code that nobody has named, which need not be a security at all. */
export const WEDNESDAYS_BY_ANALOGY: Schedule = upfront('ESTIMATED', 1);
/** The dollar and the yuan, as every listed option on them bears out. */
export const SPOT_THURSDAYS: Schedule = upfront('RULE', 0);
export const SPOT_THURSDAYS_BY_ANALOGY: Schedule = upfront('ESTIMATED', 0);

/** Options on share futures end a day before the futures themselves. */
export const FUTURE_WEDNESDAYS: Schedule = {
  ...QUARTERS,
  lastDay: (slot, calendar) =>
    SECURITY_WEDNESDAYS.lastDay(slot, calendar) ??
    (monthNumber(slot) >= CHANGEOVER_BEGINS && !isQuarterly(slot)
      ? byThursday(slot, calendar, 'ESTIMATED', 1)
      : undefined),
};

/** Upfront options on a currency or an index, to which the receipts' Wednesdays do not apply. */
export const SPOT_BY_LIST: Schedule = { ...SECURITY_WEDNESDAYS, lastDay: () => undefined };

export const FUTURE_BY_LIST: Schedule = {
  mainIsThirdWeek: false,
  hasQuarters: true,
  futures: { ...QUARTERLY_FUTURES, isAssumed: () => true },
  lastDay: () => undefined,
};
