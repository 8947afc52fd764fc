import {
  addMonths,
  dateOf,
  nthWeekday,
  type PlainDate,
  type TradingCalendar,
} from 'kopeck/calendar';
import type { FutureMonth } from 'kopeck/code-grammar';
import { beforeMonthEnd, isLondonBusinessDay, isNewYorkBusinessDay } from './foreign-days';
import { byThursday, fifteenth, THURSDAYS_BEGIN } from './rule-days';
import type { RuledDay } from './schedule';
import { monthNumber } from './slot';

// No futures specification is at hand. These rules come from the exchange's notices and listings.

/** A future's last trading day. Undefined where only a listing can tell. */
export type FutureRule = (future: FutureMonth, calendar: TradingCalendar) => RuledDay | undefined;

const FRIDAY = 5;
/** The metals listed in 2019 ended on Thursdays, and those listed in 2024 on Fridays. */
const LAST_METAL_THURSDAY = 2020_12;

const estimate = (date: PlainDate): RuledDay => ({ date, basis: 'ESTIMATED' });

function thirdThursday(basis: RuledDay['basis'], earlier: FutureRule): FutureRule {
  return (future, calendar) =>
    monthNumber(future) >= THURSDAYS_BEGIN
      ? byThursday({ ...future, week: null }, calendar, basis)
      : earlier(future, calendar);
}

const onFifteenth: FutureRule = (future, calendar) => estimate(fifteenth(future, calendar));

/** RTS, MIX, MXI and currencies: moex.com/s1227. The listings of 2012 and 2013 have the 15th. */
export const THIRD_THURSDAY: FutureRule = thirdThursday('RULE', onFifteenth);

export const THIRD_THURSDAY_AS_LISTED: FutureRule = thirdThursday('ESTIMATED', onFifteenth);

/** Russian shares. For 2011 to 2014: moex.com/n1495, n2207 and n2766. */
export const SHARES_THIRD_THURSDAY: FutureRule = thirdThursday('RULE', (future, calendar) =>
  future.year >= 2011 && future.year <= 2014
    ? estimate(calendar.previous(dateOf(future, 15)))
    : undefined,
);

/** Foreign shares and indices. */
export const THIRD_FRIDAY: FutureRule = (future, calendar) => {
  const friday = nthWeekday(future, FRIDAY, 3);
  return friday ? estimate(calendar.previousOrSame(friday)) : undefined;
};

export const METALS_THIRD_FRIDAY: FutureRule = (future, calendar) =>
  (monthNumber(future) > LAST_METAL_THURSDAY ? THIRD_FRIDAY : THIRD_THURSDAY_AS_LISTED)(
    future,
    calendar,
  );

/** The trading day after London's future ends: the month's first, or the one before it. */
export const AFTER_LONDON_BRENT: FutureRule = (future, calendar) =>
  monthNumber(future) >= THURSDAYS_BEGIN
    ? estimate(calendar.next(beforeMonthEnd(addMonths(future, -1), 0, isLondonBusinessDay)))
    : undefined;

/** The month's third-last business day in the USA. */
export const WITH_NEW_YORK_GAS: FutureRule = (future, calendar) =>
  estimate(calendar.previousOrSame(beforeMonthEnd(future, 2, isNewYorkBusinessDay)));
