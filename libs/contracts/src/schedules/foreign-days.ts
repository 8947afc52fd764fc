import {
  addDays,
  dateOf,
  lastDayOf,
  nthWeekday,
  type PlainDate,
  weekdayOf,
  type YearMonth,
  yearMonthOf,
} from 'kopeck/calendar';

// The business days of the foreign exchanges that the energy contracts follow. Only the holidays
// that fall near a month's end are here, as no rule looks further.

export const isWeekday = (date: PlainDate): boolean => weekdayOf(date) <= 5;

const isLastMondayOf = (date: PlainDate, month: number): boolean =>
  weekdayOf(date) === 1 && yearMonthOf(date).month === month && Number(date.slice(8)) >= 25;

export function isLondonBusinessDay(date: PlainDate): boolean {
  const isBankHoliday = isLastMondayOf(date, 5) || isLastMondayOf(date, 8);
  return isWeekday(date) && !isBankHoliday && !date.endsWith('12-25') && !date.endsWith('12-26');
}

/** Two days before the Western Easter, by Gauss's method with the constants of 1900 to 2099. */
function goodFriday(year: number): PlainDate {
  const moon = (19 * (year % 19) + 24) % 30;
  const toSunday = (2 * (year % 4) + 4 * (year % 7) + 6 * moon + 5) % 7;
  const isWeekLate = toSunday === 6 && moon >= 28;
  return addDays(dateOf({ year, month: 3 }, 20), moon + toSunday - (isWeekLate ? 7 : 0));
}

export function isNewYorkBusinessDay(date: PlainDate): boolean {
  const { year } = yearMonthOf(date);
  const thanksgiving = nthWeekday({ year, month: 11 }, 4, 4);
  const isHoliday = isLastMondayOf(date, 5) || date === thanksgiving || date === goodFriday(year);
  return isWeekday(date) && !isHoliday;
}

/** The business day that lies `count` of them before the month's last. */
export function beforeMonthEnd(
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
