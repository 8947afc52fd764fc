import type { MarginedRules } from 'kopeck/contracts';
import {
  deliveryOf,
  type Elections,
  exercisedAtExpiry,
  gainOf,
  moneynessOf,
  warnIfExerciseAssumed,
} from 'kopeck/expiration';
import { Figure } from 'kopeck/formula';
import { explainerOf, marginOf, type Movements } from './day-margin';
import { afterTrades, type Desk, NO_TRADES } from './desk';
import type { Holding } from './holdings';
import { electionsOf, NO_ELECTIONS } from './instructions';
import type { MarginSession } from './sessions';

/** Walks a margined holding through each day on which it is open or traded. */
export function clearMargined(holding: Holding, rules: MarginedRules, desk: Desk): void {
  const { owner, instrument, activities } = holding;
  const { sessions, ledger, report } = desk;
  const sessionOn = sessions.marginSessionsOf(instrument, rules);

  let quantity = afterTrades(holding.opening, NO_TRADES, holding, report);
  let price = quantity === 0 ? undefined : sessions.openingPrice(instrument);
  let index = 0;
  let date = quantity === 0 ? activities[0]?.date : sessions.firstDayOf(instrument);

  while (date && date <= sessions.period.to) {
    const activity = activities[index]?.date === date ? activities[index++] : undefined;
    const trades = activity?.trades ?? NO_TRADES;
    const held = afterTrades(quantity, trades, holding, report);
    const elections = activity ? electionsOf(holding, activity, held, report) : NO_ELECTIONS;
    if (quantity === 0 && trades.length === 0) {
      // Only an instruction, with no position behind it: the day needs no rate or price.
      date = activities[index]?.date;
      continue;
    }

    const session = sessionOn(date);
    const { settlementPrice, margining, occasion } = session;
    const isLastDay = date === instrument.lastTradingDay;
    const exercised = held === 0 ? 0 : exercise(holding, rules, held, elections, session, desk);
    const remaining = isLastDay ? 0 : held - exercised;
    if (remaining !== 0 && !settlementPrice) sessions.missSettlementPrice(instrument, date);

    if (margining && occasion) {
      // When every contract ends, all go straight to zero and the settlement price plays no part.
      const allEnd = isLastDay || (exercised !== 0 && remaining === 0);
      const movements: Movements = {
        margining,
        carried: quantity,
        previousPrice: price ?? Figure.ZERO,
        trades,
        closingPrice: allEnd ? margining.finalPrice : (settlementPrice ?? margining.flatPrice),
        exercised: allEnd ? 0 : exercised,
      };
      ledger.owe(owner, 'VARIATION_MARGIN', occasion, marginOf(movements), explainerOf(movements));
    }

    quantity = remaining;
    price = settlementPrice ?? undefined;
    date = quantity === 0 ? activities[index]?.date : session.next;
  }
  ledger.carry(holding, quantity, price);
}

/** Delivers the day's futures. Returns the contracts exercised, signed as the position is. */
function exercise(
  { owner, instrument }: Holding,
  rules: MarginedRules,
  held: number,
  elections: Elections,
  { date, margining }: MarginSession,
  { sessions, ledger, report }: Desk,
): number {
  const { contract, lastTradingDay } = instrument;
  let count = elections.assigned ?? elections.demanded ?? 0;
  if (count === 0 && date !== lastTradingDay) return 0;

  warnIfExerciseAssumed(rules, report);
  const futurePrice = sessions.underlyingPrice(instrument, date);
  if (date === lastTradingDay && futurePrice) {
    const moneyness = moneynessOf(gainOf(contract, futurePrice));
    count = exercisedAtExpiry(contract, held, moneyness, elections, report);
  }
  if (count === 0) return 0;

  const exercised = Math.sign(held) * count;
  if (margining) {
    const { valuation } = margining;
    ledger.deliver(deliveryOf({ contract, rules, date, exercised, futurePrice, valuation }, owner));
  }
  return exercised;
}
