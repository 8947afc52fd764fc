import { PREMIUM_VALUE_CLAUSE, type UpfrontRules } from 'kopeck/contracts';
import { Figure } from 'kopeck/formula';
import { countOf, type Valuation } from 'kopeck/obligation';
import { DAY_PREMIUM_STEP, PREMIUM_PER_CONTRACT_STEP, premiumOnTrade } from './premium-reasons';

export interface Trade {
  /** Above zero for a purchase. */
  readonly quantity: number;
  readonly price: Figure;
}

/**
 * One contract's premium: Round(P × W / R; 2) by the IUSD2 specification, 4.1.2, and
 * Round(P × Round(W / R; 5); 2) by the receipts specification, 2.1.3.
 */
export function premiumPerContract(
  price: Figure,
  valuation: Valuation,
  rules: UpfrontRules,
): Figure {
  const { premium } = rules.clauses;
  return valuation.pricer(rules.ratio, premium)(price).step(PREMIUM_PER_CONTRACT_STEP, premium);
}

/** The premium on a day's trades, which the buyer pays. Each contract is rounded by itself. */
export function premiumOf(
  trades: readonly Trade[],
  valuation: Valuation,
  rules: UpfrontRules,
): Figure {
  const { total } = rules.clauses;
  const amounts = trades.map(({ quantity, price }) =>
    premiumPerContract(price, valuation, rules)
      .times(countOf(-quantity))
      .step(
        () =>
          premiumOnTrade({ count: Math.abs(quantity), side: quantity > 0 ? 'BUY' : 'SELL', price }),
        total,
      ),
  );
  const sum = Figure.sum(amounts);
  return amounts.length > 1 ? sum.step(DAY_PREMIUM_STEP, total) : sum;
}

/** What a margined option's price is worth: Round(P × W / R; 2). Nobody pays it at once. */
export function marginedPremiumValue(price: Figure, valuation: Valuation): Figure {
  return valuation.pricer('EXACT', PREMIUM_VALUE_CLAUSE)(price);
}
