import type { PlainDate } from 'kopeck/calendar';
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
import type { Margining, MarginLeg, Trade } from 'kopeck/premium';
import { afterTrades, type Desk, inPriceOrder, NO_TRADES } from './desk';
import type { Holding } from './holdings';
import { electionsOf, NO_ELECTIONS } from './instructions';
import type { MarginSession } from './sessions';

/** What moved a holding's margin on one day. */
interface Movements {
  readonly margining: Margining;
  readonly carried: number;
  readonly previousPrice: Figure;
  readonly trades: readonly Trade[];
  readonly closingPrice: Figure;
  /** Contracts that ended early, and so go on from the closing price to zero. */
  readonly exercised: number;
}

/** Walks a margined holding through each day on which it is open or traded. */
export function clearMargined(holding: Holding, rules: MarginedRules, desk: Desk): void {
  const { instrument, activities } = holding;
  const { sessions, ledger, report } = desk;
  const sessionOn = sessions.marginSessionsOf(instrument, rules);

  let quantity = afterTrades(holding.opening, NO_TRADES, holding, report);
  let price = quantity === 0 ? undefined : sessions.openingPrice(instrument);
  let index = 0;
  let date = quantity === 0 ? activities[0]?.date : sessions.firstDayOf(instrument);

  while (date && date <= sessions.period.to) {
    const session = sessionOn(date);
    const activity = activities[index]?.date === date ? activities[index++] : undefined;
    const trades = activity?.trades ?? NO_TRADES;
    const held = afterTrades(quantity, trades, holding, report);
    const elections = activity ? electionsOf(holding, activity, held, report) : NO_ELECTIONS;

    const isLastDay = date === instrument.lastTradingDay;
    const exercised =
      held === 0 ? 0 : exercise(holding, rules, held, elections, date, session, desk);
    const remaining = isLastDay ? 0 : held - exercised;
    if (remaining !== 0 && session.settlementPrice === null)
      sessions.missSettlementPrice(instrument, date);

    const { margining, occasion } = session;
    if (margining && occasion) {
      // When nothing stays open the closing price cancels out, so none is needed.
      const allEnd = remaining === 0 && (isLastDay || exercised !== 0);
      const movements: Movements = {
        margining,
        carried: quantity,
        previousPrice: price ?? Figure.ZERO,
        trades,
        closingPrice: allEnd ? margining.finalPrice : (session.settlementPrice ?? Figure.ZERO),
        exercised: allEnd ? 0 : exercised,
      };
      ledger.owe(
        holding.owner,
        'VARIATION_MARGIN',
        occasion,
        marginOf(movements),
        explainer(movements),
      );
    }

    quantity = remaining;
    price = session.settlementPrice ?? undefined;
    date = quantity === 0 ? activities[index]?.date : session.next;
  }
  ledger.carry(holding, quantity, price);
}

function marginOf(movements: Movements): Figure {
  const { margining, carried, previousPrice, trades, closingPrice: to, exercised } = movements;
  const legs: MarginLeg[] = [];
  if (carried !== 0) legs.push({ origin: 'CARRIED', quantity: carried, from: previousPrice, to });
  for (const { quantity, price } of trades)
    legs.push({ origin: 'TRADED', quantity, from: price, to });
  if (exercised !== 0) {
    legs.push({ origin: 'EXERCISED', quantity: exercised, from: to, to: margining.finalPrice });
  }
  return margining.total(legs);
}

function explainer(movements: Movements): () => Figure {
  return () => marginOf({ ...movements, trades: inPriceOrder(movements.trades) });
}

/** Delivers the day's futures. Returns the contracts exercised, signed as the position is. */
function exercise(
  { owner, instrument }: Holding,
  rules: MarginedRules,
  held: number,
  elections: Elections,
  date: PlainDate,
  { margining }: MarginSession,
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
  const exercised = count === 0 ? 0 : Math.sign(held) * count;
  if (exercised !== 0 && margining) {
    const { valuation } = margining;
    ledger.deliver(deliveryOf({ contract, rules, date, exercised, futurePrice, valuation }, owner));
  }
  return exercised;
}
