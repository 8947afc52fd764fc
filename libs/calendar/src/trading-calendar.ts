import { CLOSED_WEEKDAYS, OPEN_WEEKEND_DAYS, PROJECTED_HOLIDAYS } from './moex-days';
import { SUPPORTED_YEARS } from './parse-date';
import { addDays, eachDay, type PlainDate, weekdayOf, yearMonthOf } from './plain-date';

/** What an exchange has published beyond, or against, the built-in days. */
export interface CalendarChanges {
  /** True for a trading day. */
  readonly days?: Iterable<readonly [PlainDate, boolean]>;
  /** Trading days that were closed after contracts had been listed for them. */
  readonly halted?: Iterable<PlainDate>;
  /** Years whose days are now known to be right, and so are no longer projected. */
  readonly confirmedYears?: Iterable<number>;
}

/**
 * An exchange's trading days. A date before 2010, given or reached, throws a `RangeError`: the
 * calendar does not guess at years for which it has no data.
 */
export class TradingCalendar {
  /** The Moscow Exchange derivatives market. */
  static readonly MOEX: TradingCalendar = new TradingCalendar(new Map(), new Set(), new Set());

  /** The days as they stood when contracts were listed: a halted day is still open in it. */
  readonly asListed: TradingCalendar;

  private constructor(
    private readonly days: ReadonlyMap<PlainDate, boolean>,
    private readonly confirmedYears: ReadonlySet<number>,
    private readonly halted: ReadonlySet<PlainDate>,
  ) {
    this.asListed = halted.size === 0 ? this : new TradingCalendar(days, confirmedYears, new Set());
  }

  /** A calendar with the changes laid over this one. */
  with({ days = [], halted = [], confirmedYears = [] }: CalendarChanges): TradingCalendar {
    const changed = new Map(days);
    const allHalted = new Set([...this.halted].filter((date) => !changed.has(date)));
    for (const date of halted) {
      allHalted.add(date);
      changed.set(date, true);
    }
    return new TradingCalendar(
      new Map([...this.days, ...changed]),
      new Set([...this.confirmedYears, ...confirmedYears]),
      allHalted,
    );
  }

  /** True for a day that was closed after listing. It is no trading day. */
  isHalted(date: PlainDate): boolean {
    return this.halted.has(date);
  }

  isTradingDay(date: PlainDate): boolean {
    const isWeekend = weekdayOf(date) > 5;
    const { year } = yearMonthOf(date);
    if (year < SUPPORTED_YEARS.first) {
      throw new RangeError(`${date} is before ${SUPPORTED_YEARS.first}, when the calendar begins.`);
    }
    if (this.isHalted(date)) return false;
    return (
      this.days.get(date) ??
      (isWeekend
        ? OPEN_WEEKEND_DAYS.includes(date)
        : !(CLOSED_WEEKDAYS[year] ?? PROJECTED_HOLIDAYS).includes(date.slice(5)))
    );
  }

  /** True where the exchange's schedule is not known, and its usual holidays stand in for it. */
  isProjected(date: PlainDate): boolean {
    const { year } = yearMonthOf(date);
    return !(year in CLOSED_WEEKDAYS || this.confirmedYears.has(year) || this.days.has(date));
  }

  next(date: PlainDate): PlainDate {
    return this.nth(date, 1);
  }

  previous(date: PlainDate): PlainDate {
    return this.nth(date, -1);
  }

  nextOrSame(date: PlainDate): PlainDate {
    return this.isTradingDay(date) ? date : this.next(date);
  }

  previousOrSame(date: PlainDate): PlainDate {
    return this.isTradingDay(date) ? date : this.previous(date);
  }

  /** The nth trading day after `date`, or before it for a negative `n`. Zero gives `date`. */
  nth(date: PlainDate, n: number): PlainDate {
    if (!Number.isInteger(n)) throw new RangeError(`${n} is not a whole number of days.`);
    let day = date;
    for (let left = Math.abs(n); left > 0;) {
      day = addDays(day, Math.sign(n));
      if (this.isTradingDay(day)) left--;
    }
    return day;
  }

  /** The trading days from `from` to `to`, both included. */
  tradingDays(from: PlainDate, to: PlainDate): PlainDate[] {
    return eachDay(from, to).filter((day) => this.isTradingDay(day));
  }

  /** How many trading days lie after `from`, up to and including `to`. Negative when reversed. */
  countBetween(from: PlainDate, to: PlainDate): number {
    return to < from
      ? 0 - this.countBetween(to, from)
      : this.tradingDays(addDays(from, 1), to).length;
  }
}
