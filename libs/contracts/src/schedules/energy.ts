import {
  addMonths,
  type PlainDate,
  type TradingCalendar,
  type YearMonth,
  yearMonthOf,
} from 'kopeck/calendar';
import { beforeMonthEnd, isLondonBusinessDay, isWeekday } from './foreign-days';
import { byThursday } from './rule-days';
import type { Schedule } from './schedule';
import { monthNumber } from './slot';

// The energy specification, 1.6, leaves the dates to the exchange's list. These are estimates from
// the foreign contracts that the futures follow.

const BRENT_RULES_BEGIN = 2016_06;

function brentMonthly(month: YearMonth, calendar: TradingCalendar): PlainDate {
  return calendar.previousOrSame(beforeMonthEnd(month, 3, isLondonBusinessDay));
}

/** The option of June, `BR50BF1`, ends on the 25th and delivers July's future, BR-7.21. */
export const BRENT: Schedule = {
  mainIsThirdWeek: false,
  hasQuarters: false,
  lastDay(slot, calendar) {
    if (monthNumber(slot) < BRENT_RULES_BEGIN) return undefined;
    if (slot.week !== null) return byThursday(slot, calendar, 'ESTIMATED');
    // ICE ends December's options earlier, before Christmas, and no Moscow December was seen.
    return slot.month === 12
      ? undefined
      : { date: brentMonthly(slot, calendar), basis: 'ESTIMATED' };
  },
  futures: {
    // Around December's main series, whose day is not known, a weekly may be on either future.
    isAssumed: ({ week }, date) =>
      week !== null && date.slice(5) >= '12-20' && date.slice(5) <= '12-28',
    lastDay: (future) => beforeMonthEnd(addMonths(future, -1), 0, isLondonBusinessDay),
    of(slot, date, calendar) {
      if (slot.week === null) return addMonths(slot, 1);
      const month = yearMonthOf(date);
      return addMonths(month, date <= brentMonthly(month, calendar) ? 1 : 2);
    },
  },
};

const gasFutureEnd = (future: YearMonth): PlainDate => beforeMonthEnd(future, 2, isWeekday);

/** A gas future ends in its own month, on about the third business day from the end. */
export const GAS: Schedule = {
  mainIsThirdWeek: false,
  hasQuarters: false,
  lastDay: () => undefined,
  futures: {
    isAssumed: () => true,
    lastDay: gasFutureEnd,
    of(slot, date) {
      const month = yearMonthOf(date);
      return slot.week === null || date <= gasFutureEnd(month) ? month : addMonths(month, 1);
    },
  },
};
