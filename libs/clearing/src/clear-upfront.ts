import type { UpfrontRules } from 'kopeck/contracts';
import { cashSettlementOf, fixingOf, refuseElection } from 'kopeck/expiration';
import type { Figure } from 'kopeck/formula';
import { premiumOf } from 'kopeck/premium';
import { afterTrades, type Desk, inPriceOrder, NO_TRADES } from './desk';
import type { Activity, Holding } from './holdings';

/** An upfront option pays on the days of its trades and at its expiry, and is silent in between. */
export function clearUpfront(holding: Holding, rules: UpfrontRules, desk: Desk): void {
  const { contract, lastTradingDay } = holding.instrument;
  let quantity = afterTrades(holding.opening, NO_TRADES, holding, desk.report);

  for (const activity of holding.activities) {
    for (const { path } of activity.instructions ?? []) {
      refuseElection(contract, [...path, 'kind'], desk.report);
    }
    quantity = afterTrades(quantity, activity.trades, holding, desk.report);
    if (activity.trades.length > 0) payPremium(holding, activity, rules, desk);
  }

  if (lastTradingDay > desk.sessions.period.to) desk.ledger.carry(holding, quantity);
  else if (quantity !== 0) settle(holding, quantity, rules, desk);
}

function payPremium(
  { owner, instrument }: Holding,
  { date, trades }: Activity,
  rules: UpfrontRules,
  { sessions, ledger }: Desk,
): void {
  const day = sessions.premiumDay(instrument, date);
  if (!day) return;
  const explain = (): Figure => premiumOf(inPriceOrder(trades), day.valuation, rules);
  ledger.owe(owner, 'PREMIUM', day.occasion, premiumOf(trades, day.valuation, rules), explain);
}

function settle(
  { owner, instrument }: Holding,
  quantity: number,
  rules: UpfrontRules,
  { sessions, ledger, report }: Desk,
): void {
  const { contract, days, lastTradingDay: date } = instrument;
  const price = sessions.underlyingPrice(instrument, date);
  const canFix = !rules.usesLotCoeff || sessions.missingTerms.require(contract, 'lotCoeff');
  const fixing = canFix ? fixingOf(contract, rules, price, report) : undefined;
  if (fixing && fixing.moneyness !== 'IN_THE_MONEY') return;
  const valuation = sessions.valuation(instrument, date);
  const dueDate = days.dueDate(date);
  if (!fixing || !valuation) return;

  const occasion = { contract, date, dueDate, currency: valuation.currency };
  const compute = (): Figure => cashSettlementOf(fixing, quantity, valuation, rules);
  ledger.owe(owner, 'CASH_SETTLEMENT', occasion, compute(), compute);
}
