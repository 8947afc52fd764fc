import {
  addDays,
  daysBetween,
  lastDayOf,
  type Period,
  type PlainDate,
  type TradingCalendar,
} from 'kopeck/calendar';
import { obtain } from '../keyed';
import { deliverablesOf } from './deliverables';
import type { Holding } from './holdings';
import type { Instrument } from './instrument';
import type { Book } from './read-book';

/** Upper bounds on a statement, known before any money is computed. */
export interface BookSize {
  /** The days on which a margined position is open, and those on which an upfront one pays. */
  readonly positionDays: number;
  /** How many of those are the futures'. */
  readonly futureDays: number;
  /** The totals: one for each account or client, due date and currency. */
  readonly ownerDays: number;
  /** With the futures that deliveries may open. */
  readonly holdings: number;
  readonly trades: number;
  readonly instructions: number;
  /** The length of the longest account's or client's name. */
  readonly nameLength: number;
}

/** How many of a contract's days in the period have passed by the close of a date. */
type Counter = (instrument: Instrument, date: PlainDate) => number;

/** Counts in time that grows with the rows alone, so that too large a book is refused quickly. */
export function sizeOf(book: Book): BookSize {
  const { period, portfolios, futureOf } = book;
  const daysUpTo = counterOf(period);
  let [optionDays, futureDays, holdings, trades, instructions, nameLength] = [0, 0, 0, 0, 0, 0];

  for (const portfolio of portfolios) {
    const { account, client } = portfolio.owner;
    nameLength = Math.max(nameLength, account.length, client?.length ?? 0);
    holdings += portfolio.holdings.length;
    for (const holding of portfolio.holdings) {
      const days = positionDaysOf(holding, period, daysUpTo);
      if (holding.instrument.kind === 'FUTURE') futureDays += days;
      else optionDays += days;
      for (const activity of holding.activities) {
        trades += activity.trades.length;
        instructions += activity.instructions?.length ?? 0;
      }
    }
    for (const [future, from] of futureOf ? deliverablesOf(portfolio, period.to, futureOf) : []) {
      holdings++;
      futureDays +=
        1 + Math.max(0, daysUpTo(future, endOf(future, period)) - daysUpTo(future, from));
    }
  }
  const positionDays = optionDays + futureDays;
  const ownerDays = Math.min(positionDays, possibleTotals(book));
  return { positionDays, futureDays, ownerDays, holdings, trades, instructions, nameLength };
}

function endOf({ days, contract }: Instrument, { to }: Period): PlainDate {
  const end = days.executionDay ?? lastDayOf(contract.expiry);
  return end < to ? end : to;
}

function positionDaysOf(
  { instrument, opening, activities }: Holding,
  period: Period,
  daysUpTo: Counter,
): number {
  const isMarked = instrument.kind !== 'UPFRONT';
  let [count, quantity, passed] = [0, opening, 0];
  // After an early exercise or a split the trades no longer tell the position, so it counts as open.
  let isUntold = instrument.history.factors.length > 0;
  for (const { date, trades, instructions } of activities) {
    const upTo = daysUpTo(instrument, date);
    count += isMarked && (quantity !== 0 || isUntold) ? upTo - passed : 1;
    passed = upTo;
    for (const trade of trades) quantity += trade.quantity;
    if (instructions) isUntold = true;
  }
  if (quantity === 0 && !isUntold) return count;
  return count + (isMarked ? daysUpTo(instrument, endOf(instrument, period)) - passed : 1);
}

/** Owners × currencies × due dates. */
function possibleTotals({ portfolios, instruments, period: { from, to } }: Book): number {
  const currencies = new Set<string>();
  // Past the period lie each calendar's next trading day, and any date that the exchange has set.
  const laterDates = new Set<unknown>();
  for (const { history, days } of instruments) {
    laterDates.add(days.calendar);
    for (const { knownTerms, expiry, ...version } of history.versions) {
      currencies.add(knownTerms.settlementCurrency ?? 'RUB');
      for (const date of [
        expiry.settlementDate,
        'premiumDueDate' in version && version.premiumDueDate,
      ]) {
        if (date) laterDates.add(date);
      }
    }
  }
  return portfolios.length * currencies.size * (daysBetween(from, to) + 1 + laterDates.size);
}

function counterOf({ from, to }: Period): Counter {
  const byCalendar = new Map<TradingCalendar, Map<PlainDate, number>>();
  const count = (calendar: TradingCalendar): Map<PlainDate, number> => {
    const counts = new Map<PlainDate, number>();
    let passed = 0;
    for (let date = from; date <= to; date = addDays(date, 1)) {
      if (calendar.isTradingDay(date)) passed++;
      counts.set(date, passed);
    }
    return counts;
  };
  return ({ days: { calendar, lastTradingDay, executionDay } }, date) => {
    // A contract's last day and its day of execution are cleared even if the calendar is closed.
    const isExtra = (day: PlainDate | undefined): boolean =>
      day !== undefined && day >= from && day <= date && !calendar.isTradingDay(day);
    const extra =
      Number(isExtra(lastTradingDay)) +
      Number(executionDay !== lastTradingDay && isExtra(executionDay));
    return (obtain(byCalendar, calendar, count).get(date) ?? 0) + extra;
  };
}
