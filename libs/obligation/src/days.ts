import { lastDayOf, type PlainDate, type TradingCalendar, warnIfProjected } from 'kopeck/calendar';
import { type Contract, type Exchange, firmDateOf, rulesOf } from 'kopeck/contracts';
import type { Path, Report } from 'kopeck/outcome';

/** The day on which the Moscow Exchange dropped its midday clearing and began to pay a day later. */
export const SINGLE_CLEARING_BEGINS: PlainDate = '2026-03-23';

interface Practice {
  /** Before this day an obligation was met on the day that it arose. */
  readonly sameDayUntil?: PlainDate;
  /** From this day a trade can be made on a closed day, and belongs to the next trading day. */
  readonly weekendSessionsFrom?: PlainDate;
}

const PRACTICE: Readonly<Record<Exchange, Practice>> = {
  MOEX: { sameDayUntil: SINGLE_CLEARING_BEGINS, weekendSessionsFrom: '2025-08-16' },
  EASTERN: {},
};

/** One contract's days: on which it can trade, and when what arises on them is due. */
export class ContractDays {
  private readonly practice: Practice;
  /** Undefined for an estimated or unknown date. */
  readonly lastTradingDay: PlainDate | undefined;
  /** With no firm date, all that is sure is that the option does not outlive its month. */
  private readonly end: PlainDate;

  constructor(
    private readonly contract: Contract,
    readonly calendar: TradingCalendar,
    private readonly report: Report,
    /** Where in the input a moved due date is given. */
    private readonly settlementDatePath: Path = ['terms', 'settlementDate'],
  ) {
    this.practice = PRACTICE[rulesOf(contract.family).exchange];
    this.lastTradingDay = firmDateOf(contract.expiry);
    this.end = this.lastTradingDay ?? lastDayOf(contract.expiry);
  }

  /** The last trading day, for a caller that cannot do without it. */
  requireLastTradingDay(path: Path): PlainDate | undefined {
    if (this.lastTradingDay) return this.lastTradingDay;
    const { code, expiry } = this.contract;
    const state = expiry.date ? `is only an estimate, ${expiry.date}` : 'is not known';
    const message = `The last trading day of ${code} ${state}. Use the long code, or give terms.lastTradingDay.`;
    return this.report.error('EXPIRY_UNKNOWN', path, message);
  }

  /** The trading day to which a trade of `date` belongs. */
  tradingDayOf(date: PlainDate, path: Path): PlainDate | undefined {
    const { weekendSessionsFrom } = this.practice;
    const canMove = weekendSessionsFrom && date >= weekendSessionsFrom && date <= this.end;
    if (!canMove || this.isOpen(date)) return this.requireOpen(date, path);

    const next = this.next(date);
    const message = `${date} is not a trading day. Its trades belong to the next one, ${next}.`;
    this.report.warn('INPUT_NORMALIZED', message);
    return this.requireOpen(next, path);
  }

  /** The date, if the contract is alive and traded on it. */
  requireOpen(date: PlainDate, path: Path): PlainDate | undefined {
    if (date > this.end) {
      const message = `${this.contract.code} is not traded after ${this.end}, and the date is ${date}. Check the date and the code.`;
      return this.report.error('CONTRACT_EXPIRED', path, message);
    }
    warnIfProjected(date, this.calendar, this.report);
    if (this.isOpen(date)) return date;
    const message = `${date} is not a trading day. The next one is ${this.calendar.next(date)}.`;
    return this.report.error('NOT_A_TRADING_DAY', path, message);
  }

  /** The contract's next day: the next trading day, or its last if that comes first. */
  next(date: PlainDate): PlainDate {
    const next = this.calendar.next(date);
    const last = this.lastTradingDay;
    return last && date < last && last < next ? last : next;
  }

  /** When a premium that arises on `date` is due. */
  usualDueDate(date: PlainDate): PlainDate {
    const { sameDayUntil } = this.practice;
    const due = sameDayUntil && date < sameDayUntil ? date : this.calendar.next(date);
    warnIfProjected(due, this.calendar, this.report);
    return due;
  }

  /** When a margin or settlement is due: as usual, unless the exchange moved that of the expiry. */
  dueDate(date: PlainDate): PlainDate {
    const moved = date === this.lastTradingDay ? this.contract.expiry.settlementDate : null;
    return moved ? this.movedDueDate(date, moved) : this.usualDueDate(date);
  }

  /** A due date that the exchange has set in place of the usual one. */
  movedDueDate(date: PlainDate, moved: PlainDate): PlainDate {
    if (moved < date) {
      const message = `The settlement date of ${this.contract.code}, ${moved}, is before ${date}, when the obligation arises. Give a later one.`;
      this.report.error('INVALID_INPUT', this.settlementDatePath, message);
    }
    return moved;
  }

  /** A contract's own last day counts as open, whatever the calendar says. */
  private isOpen(date: PlainDate): boolean {
    return date === this.lastTradingDay || this.calendar.isTradingDay(date);
  }
}
