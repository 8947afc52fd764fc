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
  /** The days on which an account or a client can have a total. */
  readonly ownerDays: number;
  readonly holdings: number;
  readonly trades: number;
  readonly instructions: number;
  /** The length of the longest account's or client's name. */
  readonly nameLength: number;
}

/** Counts in time that grows with the rows alone, so that too large a book is refused quickly. */
export function sizeOf(holdings: readonly Holding[], period: Period): BookSize {
  const counters = new Map<TradingCalendar, (date: PlainDate) => number>();
  let [positionDays, trades, instructions, nameLength] = [0, 0, 0, 0];

  for (const { owner, instrument, opening, activities } of holdings) {
    nameLength = Math.max(nameLength, owner.account.length, owner.client?.length ?? 0);
    const { days, lastTradingDay, rules } = instrument;
    const daysUpTo = obtain(counters, days.calendar, (calendar) => counterOf(calendar, period));
    const isMargined = rules.premiumStyle === 'MARGINED';
    let quantity = opening;
    let counted = 0;
    for (const activity of activities) {
      const upTo = daysUpTo(activity.date);
      positionDays += isMargined && quantity !== 0 ? upTo - counted : 1;
      counted = upTo;
      for (const trade of activity.trades) quantity += trade.quantity;
      trades += activity.trades.length;
      instructions += activity.instructions?.length ?? 0;
    }
    if (quantity === 0) continue;
    const end = lastTradingDay < period.to ? lastTradingDay : period.to;
    positionDays += isMargined ? Math.max(0, daysUpTo(end) - counted) : 1;
  }
  const owners = new Set(holdings.map(({ owner }) => owner)).size;
  const ownerDays = Math.min(positionDays, owners * (daysBetween(period.from, period.to) + 1));
  return { positionDays, ownerDays, holdings: holdings.length, trades, instructions, nameLength };
}

/** How many of the period's trading days have passed by the close of a date. */
function counterOf(calendar: TradingCalendar, { from, to }: Period): (date: PlainDate) => number {
  const counts = new Map<PlainDate, number>();
  let count = 0;
  for (let date = from; date <= to; date = addDays(date, 1)) {
    if (calendar.isTradingDay(date)) count++;
    counts.set(date, count);
  }
  return (date) => counts.get(date) ?? 0;
}
