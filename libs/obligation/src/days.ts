import {
  addDays,
  dateOf,
  lastDayOf,
  nthWeekday,
  type PlainDate,
  type TradingCalendar,
  warnIfProjected,
} from 'kopeck/calendar';
import { parseCode } from 'kopeck/code-grammar';
import { type Contract, type Exchange, firmDateOf, rulesOf } from 'kopeck/contracts';
import { SINGLE_CLEARING_BEGINS } from 'kopeck/internal/calendar';
import type { Path, Report } from 'kopeck/outcome';
import * as reasons from './days-reasons';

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

/** A day this near to an estimated last trading day may be that day, or past it. */
const DAYS_OF_DOUBT = 7;
const THURSDAY = 4;
/** No contract is listed this many years before its end. */
const UNLIKELY_YEARS = 5;

/** An option, or a future, which has no family and trades in Moscow. */
type Dated = Pick<Contract, 'code' | 'expiry'> & Partial<Pick<Contract, 'family'>>;

/** One contract's days: on which it can trade, and when what arises on them is due. */
export class ContractDays {
  private readonly practice: Practice;
  /** Undefined for an estimated or unknown date, and for a halted one that awaits a decision. */
  readonly lastTradingDay: PlainDate | undefined;
  /** The day on which the contract ends: its last trading day, unless the exchange moved it. */
  readonly executionDay: PlainDate | undefined;
  /** Set if the contract was to end on a day that was halted, and nothing has been decided. */
  readonly haltedDay: PlainDate | undefined;
  /** Set when the last trading day is not firm: from this day on, the contract may have ended. */
  readonly mayEndFrom: PlainDate | undefined;
  /** With no firm date, all that is sure is that the contract does not outlive its month. */
  private readonly end: PlainDate;
  private readonly likelyStart: PlainDate;

  constructor(
    private readonly contract: Dated,
    readonly calendar: TradingCalendar,
    private readonly report: Report,
    /** Where in the input a moved due date is given. */
    private readonly settlementDatePath: Path = ['terms', 'settlementDate'],
  ) {
    const { family, expiry } = contract;
    this.practice = PRACTICE[family ? rulesOf(family).exchange : 'MOEX'];
    const listed = firmDateOf(expiry);
    if (!listed || !calendar.isHalted(listed)) this.lastTradingDay = listed;
    else if (expiry.executionDate) this.lastTradingDay = calendar.previous(listed);
    else this.haltedDay = listed;
    this.executionDay = this.lastTradingDay && (expiry.executionDate ?? this.lastTradingDay);
    this.end = this.lastTradingDay ?? this.haltedDay ?? lastDayOf(expiry);
    this.mayEndFrom = listed ? undefined : addDays(likelyEndOf(contract), -DAYS_OF_DOUBT);
    this.likelyStart = lastDayOf({ year: expiry.year - UNLIKELY_YEARS, month: expiry.month });
  }

  /** The last trading day, for a caller that cannot do without it. */
  requireLastTradingDay(path: Path): PlainDate | undefined {
    if (this.lastTradingDay) return this.lastTradingDay;
    const { code, expiry, family } = this.contract;
    const { date } = expiry;
    const isFuture = !family;
    const notFirm = date
      ? reasons.estimated({ code, date, isFuture })
      : reasons.unknown({ code, isFuture });
    const problem = this.haltedDay ? reasons.halted({ code, date: this.haltedDay }) : notFirm;
    return this.report.error('EXPIRY_UNKNOWN', path, problem);
  }

  /** The trading day to which a trade of `date` belongs. */
  tradingDayOf(date: PlainDate, path: Path): PlainDate | undefined {
    const { weekendSessionsFrom } = this.practice;
    const canMove = weekendSessionsFrom && date >= weekendSessionsFrom && date <= this.end;
    if (!canMove || this.isOpen(date) || this.calendar.isHalted(date))
      return this.requireOpen(date, path);

    const next = this.next(date);
    this.report.warn('INPUT_NORMALIZED', reasons.movedToNext({ date, next }), path);
    return this.requireOpen(next, path);
  }

  /** The date, if it is a moved day of execution, on which a contract is alive though not traded. */
  movedExecutionOn(date: PlainDate): PlainDate | undefined {
    return date === this.executionDay && date !== this.lastTradingDay ? date : undefined;
  }

  /** The date, if the contract is alive and traded on it. */
  requireOpen(date: PlainDate, path: Path): PlainDate | undefined {
    const { contract, calendar, end, haltedDay, report } = this;
    if (haltedDay && date >= haltedDay) return this.requireLastTradingDay(path);
    if (date > end) {
      return report.error(
        'CONTRACT_EXPIRED',
        path,
        reasons.expired({ code: contract.code, end, date }),
      );
    }
    if (date < this.likelyStart) {
      report.warn('IMPLAUSIBLE', reasons.longBefore({ code: contract.code, date, end }), path);
    }
    warnIfProjected(date, calendar, report, path);
    if (this.isOpen(date)) return date;
    return report.error(
      'NOT_A_TRADING_DAY',
      path,
      reasons.closed({ date, next: calendar.next(date) }),
    );
  }

  /**
   * The contract's next day: the next trading day, or its last if that comes first. From its last
   * trading day it goes straight to a moved day of execution, as nothing arises in between.
   */
  next(date: PlainDate): PlainDate {
    const { lastTradingDay: last, executionDay } = this;
    if (last && executionDay && last <= date && date < executionDay) return executionDay;
    const next = this.calendar.next(date);
    return last && date < last && last < next ? last : next;
  }

  /** When what arises on `date` is due, if the exchange has decided nothing. */
  usualDueDate(date: PlainDate): PlainDate {
    const { sameDayUntil } = this.practice;
    const due = sameDayUntil && date < sameDayUntil ? date : this.calendar.next(date);
    warnIfProjected(due, this.calendar, this.report);
    return due;
  }

  /** When the premium on a trade of `date` is due, under the version of the contract then in force. */
  premiumDueDate(date: PlainDate, { premiumDueDate }: Pick<Contract, 'premiumDueDate'>): PlainDate {
    return premiumDueDate && date < premiumDueDate ? premiumDueDate : this.usualDueDate(date);
  }

  /** When a margin or settlement is due: as usual, unless the exchange moved that of the expiry. */
  dueDate(date: PlainDate): PlainDate {
    const moved = date === this.executionDay ? this.contract.expiry.settlementDate : null;
    return moved ? this.movedDueDate(date, moved) : this.usualDueDate(date);
  }

  /** A due date that the exchange has set in place of the usual one. */
  movedDueDate(
    date: PlainDate,
    dueDate: PlainDate,
    path: Path = this.settlementDatePath,
  ): PlainDate {
    if (dueDate < date) {
      this.report.error(
        'INVALID_INPUT',
        path,
        reasons.dueTooEarly({ code: this.contract.code, dueDate, date }),
      );
    }
    return dueDate;
  }

  /** A contract's own last day counts as open, whatever the calendar says. */
  private isOpen(date: PlainDate): boolean {
    return date === this.lastTradingDay || this.calendar.isTradingDay(date);
  }
}

/** The estimate, or the Thursday that a weekly's short code names, or the first of the month. */
function likelyEndOf({ code, expiry }: Dated): PlainDate {
  if (expiry.date) return expiry.date;
  const parsed = parseCode(code);
  const week = parsed.ok && parsed.value.format === 'MOEX_SHORT' ? parsed.value.week : null;
  return (week !== null && nthWeekday(expiry, THURSDAY, week)) || dateOf(expiry, 1);
}
