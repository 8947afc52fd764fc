/** A day with no time or zone, as `YYYY-MM-DD`. Dates compare with `<` and `===`. */
export type PlainDate = `${number}-${number}-${number}`;

/** Monday is 1 and Sunday is 7, as in ISO 8601. */
export type Weekday = 1 | 2 | 3 | 4 | 5 | 6 | 7;

export interface YearMonth {
  readonly year: number;
  /** January is 1. */
  readonly month: number;
}

const MS_PER_DAY = 86_400_000;
const ISO_DATE = /^\d{4}-\d\d-\d\d$/;

const pad = (part: number): string => (part < 10 ? `0${part}` : String(part));

function daysInMonth({ year, month }: YearMonth): number {
  return (Date.UTC(year, month, 1) - Date.UTC(year, month - 1, 1)) / MS_PER_DAY;
}

export function dayExists(yearMonth: YearMonth, day: number): boolean {
  const { month } = yearMonth;
  return month >= 1 && month <= 12 && day >= 1 && (day <= 28 || day <= daysInMonth(yearMonth));
}

/** Throws on a day that does not exist: a date is never clamped. Text goes through `parseDate`. */
export function dateOf(yearMonth: YearMonth, day: number): PlainDate {
  const date = `${yearMonth.year}-${pad(yearMonth.month)}-${pad(day)}` as PlainDate;
  if (!dayExists(yearMonth, day)) throw new RangeError(`There is no such day as ${date}.`);
  return date;
}

export function yearMonthOf(date: PlainDate): YearMonth {
  return { year: Number(date.slice(0, 4)), month: Number(date.slice(5, 7)) };
}

export function lastDayOf(yearMonth: YearMonth): PlainDate {
  return dateOf(yearMonth, daysInMonth(yearMonth));
}

export function addMonths({ year, month }: YearMonth, count: number): YearMonth {
  const index = year * 12 + month - 1 + count;
  return { year: Math.floor(index / 12), month: (index % 12) + 1 };
}

// Each day of this century is converted once. Others are not kept, which bounds the two maps.
const epochDays = new Map<PlainDate, number>();
const dates = new Map<number, PlainDate>();
const isKept = (date: PlainDate): boolean => date.length === 10 && date.startsWith('20');

function epochDayOf(date: PlainDate): number {
  const known = epochDays.get(date);
  if (known !== undefined) return known;
  const yearMonth = yearMonthOf(date);
  const day = Number(date.slice(8));
  if (!ISO_DATE.test(date) || !dayExists(yearMonth, day)) {
    throw new RangeError(`${date} is not a date as YYYY-MM-DD. Read text with parseDate.`);
  }
  const epochDay = Date.UTC(yearMonth.year, yearMonth.month - 1, day) / MS_PER_DAY;
  if (isKept(date)) epochDays.set(date, epochDay);
  return epochDay;
}

export function addDays(date: PlainDate, count: number): PlainDate {
  const epochDay = epochDayOf(date) + count;
  const known = dates.get(epochDay);
  if (known) return known;
  const utc = new Date(epochDay * MS_PER_DAY);
  const sum = dateOf(
    { year: utc.getUTCFullYear(), month: utc.getUTCMonth() + 1 },
    utc.getUTCDate(),
  );
  if (isKept(sum)) dates.set(epochDay, sum);
  return sum;
}

export function daysBetween(from: PlainDate, to: PlainDate): number {
  return epochDayOf(to) - epochDayOf(from);
}

/** Every date from `from` to `to`, both included. */
export function eachDay(from: PlainDate, to: PlainDate): PlainDate[] {
  return Array.from({ length: daysBetween(from, to) + 1 }, (_, index) => addDays(from, index));
}

export function weekdayOf(date: PlainDate): Weekday {
  // Day zero, 1970-01-01, was a Thursday.
  return (((epochDayOf(date) + 3) % 7) + 1) as Weekday;
}

/** The given weekday in the Monday-to-Sunday week that holds `date`. */
export function sameWeek(date: PlainDate, weekday: Weekday): PlainDate {
  return addDays(date, weekday - weekdayOf(date));
}

/** A month's third Thursday, say. Undefined for a fifth that the month does not have. */
export function nthWeekday(
  yearMonth: YearMonth,
  weekday: Weekday,
  nth: number,
): PlainDate | undefined {
  const day = 1 + ((weekday - weekdayOf(dateOf(yearMonth, 1)) + 7) % 7) + (nth - 1) * 7;
  return dayExists(yearMonth, day) ? dateOf(yearMonth, day) : undefined;
}
