import type { PlainDate } from 'kopeck/calendar';
import { cashSettlementOf, fixingOf, refuseElection } from 'kopeck/expiration';
import { Figure } from 'kopeck/formula';
import { needsUnderlyingPrice } from 'kopeck/internal/expiration';
import type { Valuation } from 'kopeck/obligation';
import { premiumOf } from 'kopeck/premium';
import type { Activity, Holding } from '../read/holdings';
import type { UpfrontOption } from '../read/instrument';
import { kopecksOf } from '../statement/kopecks';
import type { Cleared } from './clear-portfolio';
import type { Clearing } from './clearing';
import { afterTrades, carriedOut, NO_TRADES } from './positions';
import { splitsOf } from './splits';
import { inPriceOrder, type Leg, sumOf, type ValuedDay, type Working } from './working';

/** An upfront option pays on the days of its trades and at its expiry, and is silent in between. */
export function clearUpfront(
  holding: Holding<UpfrontOption>,
  clearing: Clearing,
  cleared: Cleared,
): void {
  const { contract, days } = holding.instrument;
  const { book, lifespans, report } = clearing;
  const splitUpTo = splitsOf(holding, clearing);
  const post = (working: Working | undefined): unknown => working && cleared.workings.push(working);
  let quantity = afterTrades(holding.opening, NO_TRADES, holding, report);

  for (const activity of holding.activities) {
    for (const { path } of activity.instructions ?? []) {
      refuseElection(contract, [...path, 'kind'], report);
    }
    quantity = afterTrades(splitUpTo(activity.date, quantity), activity.trades, holding, report);
    if (activity.trades.length === 0) continue;
    if (!lifespans.require(holding, activity.date, quantity)) return;
    post(premiumOn(activity, holding, clearing));
  }

  const { to } = book.period;
  const { executionDay } = days;
  const isSettled = executionDay !== undefined && executionDay <= to;
  quantity = splitUpTo(isSettled ? executionDay : to, quantity);
  if (quantity === 0) return;
  if (isSettled) post(settlementOn(executionDay, quantity, holding, clearing));
  else cleared.positions.push(carriedOut(holding, quantity, undefined, clearing));
}

function premiumOn(
  { date, trades }: Activity,
  holding: Holding<UpfrontOption>,
  clearing: Clearing,
): Working | undefined {
  const { history, rules, days } = holding.instrument;
  const valuation = clearing.valuations.of(history.on(date), date);
  if (!valuation) return undefined;
  const dueDate = days.premiumDueDate(date, history.on(date));
  const day = valuedDay(holding.instrument, date, dueDate, valuation, clearing);
  const legs = (): Leg[] =>
    trades.map(({ quantity, price, row }) => {
      return { origin: 'TRADED', quantity, from: price, to: Figure.ZERO, row };
    });
  return {
    holding,
    kind: 'PREMIUM',
    day,
    legs,
    kopecks: () => sumOf(legs(), day),
    figure: () => premiumOf(inPriceOrder(trades), valuation, rules),
  };
}

function settlementOn(
  date: PlainDate,
  quantity: number,
  holding: Holding<UpfrontOption>,
  clearing: Clearing,
): Working | undefined {
  const { instrument } = holding;
  const { history, rules, days } = instrument;
  const { quotes, missingTerms, valuations, report } = clearing;
  const contract = history.on(date);

  const isFixedByPrice = needsUnderlyingPrice(contract);
  const price = isFixedByPrice ? quotes.underlyingPrice(instrument, contract, date) : undefined;
  const canFix =
    !isFixedByPrice || !rules.usesLotCoeff || missingTerms.require(contract, 'lotCoeff');
  const fixing = canFix ? fixingOf(contract, rules, price, report) : undefined;
  if (fixing && fixing.moneyness !== 'IN_THE_MONEY') return undefined;
  const valuation = valuations.of(contract, date);
  const dueDate = days.dueDate(date);
  if (!fixing || !valuation) return undefined;

  const figure = (): Figure => cashSettlementOf(fixing, quantity, valuation, rules);
  const to = fixing.intrinsicValue;
  return {
    holding,
    kind: 'CASH_SETTLEMENT',
    day: valuedDay(instrument, date, dueDate, valuation, clearing),
    legs: () => [{ origin: 'EXERCISED', quantity, from: Figure.ZERO, to, row: null }],
    kopecks: () => kopecksOf(figure()),
    figure,
  };
}

function valuedDay(
  { history, rules }: UpfrontOption,
  date: PlainDate,
  dueDate: PlainDate,
  valuation: Valuation,
  { valuations }: Clearing,
): ValuedDay {
  const worthOf = valuations.worthBy(valuation.pricer(rules.ratio, rules.clauses.premium));
  const { currency } = valuation;
  return { contract: history.on(date), date, dueDate, currency, valuation, worthOf };
}
