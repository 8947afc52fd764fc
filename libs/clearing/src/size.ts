import {
  addDays,
  daysBetween,
  type Period,
  type PlainDate,
  type TradingCalendar,
} from 'kopeck/calendar';
import type { Holding } from './holdings';
import { obtain } from './maps';

/** Upper bounds on a statement, known before any money is computed. */
export interface BookSize {
  /** The days on which a margined position is open, and those on which an upfront one pays. */
  readonly positionDays: number;
  /** The totals: one for each account or client, due date and currency. */
  readonly ownerDays: number;
  readonly holdings: number;
  readonly trades: number;
  readonly instructions: number;
  /** The length of the longest account's or client's name. */
  readonly nameLength: number;
}

/** How many of the period's trading days have passed by the close of a date. */
type Counter = (date: PlainDate) => number;

/** Counts in time that grows with the rows alone, so that too large a book is refused quickly. */
export function sizeOf(holdings: readonly Holding[], period: Period): BookSize {
  const counters = new Map<TradingCalendar, Counter>();
  let [positionDays, trades, instructions, nameLength] = [0, 0, 0, 0];

  for (const holding of holdings) {
    const { owner, instrument, activities } = holding;
    const { calendar } = instrument.days;
    const counter = obtain(counters, calendar, () => counterOf(calendar, period));
    positionDays += positionDaysOf(holding, period, counter);
    nameLength = Math.max(nameLength, owner.account.length, owner.client?.length ?? 0);
    for (const activity of activities) {
      trades += activity.trades.length;
      instructions += activity.instructions?.length ?? 0;
    }
  }
  const ownerDays = Math.min(positionDays, possibleTotals(holdings, period));
  return { positionDays, ownerDays, holdings: holdings.length, trades, instructions, nameLength };
}

function positionDaysOf(
  { instrument, opening, activities }: Holding,
  { to }: Period,
  tradingDaysUpTo: Counter,
): number {
  const { days, lastTradingDay, rules } = instrument;
  const isMargined = rules.premiumStyle === 'MARGINED';
  // A contract's last day is cleared even if the calendar calls it closed.
  const daysUpTo: Counter = (date) =>
    tradingDaysUpTo(date) + (date === lastTradingDay && !days.calendar.isTradingDay(date) ? 1 : 0);

  let [count, quantity, passed] = [0, opening, 0];
  // After an early exercise the trades alone no longer tell the position, so it counts as open.
  let isInstructed = false;
  for (const { date, trades, instructions } of activities) {
    const upTo = daysUpTo(date);
    count += isMargined && (quantity !== 0 || isInstructed) ? upTo - passed : 1;
    passed = upTo;
    for (const trade of trades) quantity += trade.quantity;
    if (instructions) isInstructed = true;
  }
  if (quantity === 0 && !isInstructed) return count;
  return count + (isMargined ? daysUpTo(lastTradingDay < to ? lastTradingDay : to) - passed : 1);
}

/** Owners × currencies × due dates. */
function possibleTotals(holdings: readonly Holding[], { from, to }: Period): number {
  const distinct = (read: (holding: Holding) => unknown): number =>
    new Set(holdings.map(read).filter((value) => value !== null)).size;
  const owners = distinct(({ owner }) => owner);
  const currencies = distinct(
    ({ instrument }) => instrument.contract.knownTerms.settlementCurrency ?? 'RUB',
  );
  // Past the period lie each calendar's next trading day, and any date that the exchange has set.
  const laterDates =
    distinct(({ instrument }) => instrument.days.calendar) +
    distinct(({ instrument }) => instrument.contract.expiry.settlementDate);
  return owners * currencies * (daysBetween(from, to) + 1 + laterDates);
}

function counterOf(calendar: TradingCalendar, { from, to }: Period): Counter {
  const counts = new Map<PlainDate, number>();
  let count = 0;
  for (let date = from; date <= to; date = addDays(date, 1)) {
    if (calendar.isTradingDay(date)) count++;
    counts.set(date, count);
  }
  return (date) => counts.get(date) ?? 0;
}
