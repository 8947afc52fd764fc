import {
  addDays,
  addMonths,
  lastDayOf,
  type PlainDate,
  type TradingCalendar,
  weekdayOf,
  type YearMonth,
  yearMonthOf,
} from 'kopeck/calendar';
import { byThursday } from './quarterly';
import type { Schedule } from './schedule';
import { monthNumber } from './slot';

// The energy specification, 1.6, leaves the dates to the exchange's list. These are estimates from
// the foreign contracts that the futures follow.

const BRENT_RULES_BEGIN = 2016_07;

const isWeekday = (date: PlainDate): boolean => weekdayOf(date) <= 5;

/** Of London's holidays, only these fall near a month's end often enough to matter. */
function isLondonBusinessDay(date: PlainDate): boolean {
  const monthDay = date.slice(5);
  const isBankHoliday = weekdayOf(date) === 1 && /^0[58]-(?:2[5-9]|3)/.test(monthDay);
  return isWeekday(date) && !isBankHoliday && monthDay !== '12-25' && monthDay !== '12-26';
}

/** The business day that lies `count` of them before the month's last. */
function beforeMonthEnd(
  month: YearMonth,
  count: number,
  isOpen: (date: PlainDate) => boolean,
): PlainDate {
  let date = lastDayOf(month);
  for (let left = count; left > 0 || !isOpen(date); date = addDays(date, -1)) {
    if (isOpen(date)) left--;
  }
  return date;
}

function brentMonthly(month: YearMonth, calendar: TradingCalendar): PlainDate {
  return calendar.previousOrSame(beforeMonthEnd(month, 3, isLondonBusinessDay));
}

/** The option of June, `BR50BF1`, ends on the 25th and delivers July's future, BR-7.21. */
export const BRENT: Schedule = {
  mainIsThirdWeek: false,
  hasQuarters: false,
  lastDay(slot, calendar) {
    if (monthNumber(slot) < BRENT_RULES_BEGIN) return undefined;
    return slot.week === null
      ? { date: brentMonthly(slot, calendar), basis: 'ESTIMATED' }
      : byThursday(slot, calendar, 'ESTIMATED');
  },
  futures: {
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
    isAssumed: true,
    lastDay: gasFutureEnd,
    of(slot, date) {
      const month = yearMonthOf(date);
      return slot.week === null || date <= gasFutureEnd(month) ? month : addMonths(month, 1);
    },
  },
};
