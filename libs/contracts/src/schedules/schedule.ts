import type { PlainDate, TradingCalendar } from 'kopeck/calendar';
import type { FutureMonth } from 'kopeck/code-grammar';
import type { Slot } from './slot';

export interface RuledDay {
  readonly date: PlainDate;
  readonly basis: 'RULE' | 'ESTIMATED';
}

/** When the options on one group of Moscow Exchange assets expire, and into which future. */
export interface Schedule {
  /** Undefined where no rule is known, and only the exchange's list can tell. */
  readonly lastDay: (slot: Slot, calendar: TradingCalendar) => RuledDay | undefined;
  /** True where the third week's series is the month's main one. */
  readonly mainIsThirdWeek: boolean;
  /** True where the main series of March, June, September and December are quarterly. */
  readonly hasQuarters: boolean;
  /** Absent for options on securities. */
  readonly futures?: Futures;
}

export interface Futures {
  /** The future into which the series of `slot`, which ends on `date`, is exercised. */
  readonly of: (slot: Slot, date: PlainDate, calendar: TradingCalendar) => FutureMonth;
  /** A future's last trading day, or an estimate of it. */
  readonly lastDay: (future: FutureMonth, calendar: TradingCalendar) => PlainDate;
  /** True for a series for which no listing bears out `of`. */
  readonly isAssumed?: (slot: Slot, date: PlainDate) => boolean;
}
