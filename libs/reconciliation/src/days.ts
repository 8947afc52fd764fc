import {
  type Period,
  type PlainDate,
  SUPPORTED_YEARS,
  type TradingCalendar,
} from 'kopeck/calendar';
import { obtain } from 'kopeck/internal/clearing';

const FIRST_DAY: PlainDate = `${SUPPORTED_YEARS.first}-01-01`;

/** The book's period and its exchanges' trading days. */
export class Days {
  private readonly known = new Map<PlainDate, PlainDate[]>();

  constructor(
    readonly period: Period,
    private readonly calendars: readonly TradingCalendar[],
  ) {}

  isInPeriod(date: PlainDate): boolean {
    return this.period.from <= date && date <= this.period.to;
  }

  isClosed(date: PlainDate): boolean {
    return !this.calendars.some((calendar) => calendar.isTradingDay(date));
  }

  /** The trading day before and the one after, on each of the exchanges. */
  neighboursOf(date: PlainDate): PlainDate[] {
    return obtain(this.known, date, () => [
      ...new Set([
        ...this.calendars.flatMap((calendar) => previousOf(date, calendar) ?? []),
        ...this.calendars.map((calendar) => calendar.next(date)),
      ]),
    ]);
  }
}

/** The calendar's first trading day has none before it. */
export function previousOf(date: PlainDate, calendar: TradingCalendar): PlainDate | undefined {
  return calendar.nextOrSame(FIRST_DAY) < date ? calendar.previous(date) : undefined;
}
