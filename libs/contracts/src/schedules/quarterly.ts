import { addMonths, yearMonthOf } from 'kopeck/calendar';
import {
  byThursday,
  CHANGEOVER_BEGINS,
  fifteenth,
  FIFTEENTHS_ARE_FIRM,
  THURSDAYS_BEGIN,
} from './rule-days';
import type { Futures, Schedule } from './schedule';
import { monthNumber, type Slot } from './slot';
import { SECURITY_WEDNESDAYS } from './upfront';

// The schedules of margined options whose futures end once a quarter.

const isQuarterly = ({ month, week }: Slot): boolean => week === null && month % 3 === 0;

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

/** Options on share futures end a day before the futures themselves. */
export const FUTURE_WEDNESDAYS: Schedule = {
  ...QUARTERS,
  lastDay: (slot, calendar) =>
    SECURITY_WEDNESDAYS.lastDay(slot, calendar) ??
    (monthNumber(slot) >= CHANGEOVER_BEGINS && !isQuarterly(slot)
      ? byThursday(slot, calendar, 'ESTIMATED', 1)
      : undefined),
};

export const FUTURE_BY_LIST: Schedule = {
  mainIsThirdWeek: false,
  hasQuarters: true,
  futures: { ...QUARTERLY_FUTURES, isAssumed: () => true },
  lastDay: () => undefined,
};
