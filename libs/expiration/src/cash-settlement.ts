import type { Contract, KnownTerms, UpfrontRules } from 'kopeck/contracts';
import type { DecimalInput } from 'kopeck/decimal';
import { Figure } from 'kopeck/formula';
import {
  contractsInWords,
  countOf,
  parsePrice,
  parseSignedPrice,
  requireTerms,
  type Subject,
  type Valuation,
} from 'kopeck/obligation';
import type { Report, Result } from 'kopeck/outcome';
import { gainOf, type Moneyness, moneynessOf } from './moneyness';

/** How an upfront option ended. At the money it pays nothing. */
export interface Fixing {
  readonly moneyness: Moneyness;
  readonly intrinsicValue: Figure;
}

/** A future's price can be below zero, as oil's was in April 2020. A security's cannot. */
export function parseUnderlyingPrice(input: DecimalInput, subject?: Subject): Result<Figure> {
  const rules = subject?.rules;
  const isSecurity = rules?.premiumStyle === 'UPFRONT' && rules.usesLotCoeff;
  return isSecurity ? parsePrice(input) : parseSignedPrice(input);
}

/** All that a settlement can need, so that one error names whatever is missing. */
export function settlementTermsOf({ usesLotCoeff }: UpfrontRules): (keyof KnownTerms)[] {
  return usesLotCoeff ? ['minStep', 'stepValue', 'lotCoeff'] : ['minStep', 'stepValue'];
}

/**
 * max(0; ±(S × Lot_Coeff − K)): receipts, 2.2.2, and with no Lot_Coeff IUSD2, 4.2.2. Undefined when
 * the price or a term is missing; the terms are reported in either case.
 */
export function fixingOf(
  contract: Contract,
  rules: UpfrontRules,
  price: Figure | undefined,
  report: Report,
): Fixing | undefined {
  const { lotCoeff } = contract.knownTerms;
  if (rules.usesLotCoeff && lotCoeff === undefined) {
    requireTerms(contract, settlementTermsOf(rules), report);
    return undefined;
  }
  if (!price) return undefined;
  const scaled = rules.usesLotCoeff && lotCoeff ? price.times(Figure.of(lotCoeff)) : price;
  const gain = gainOf(contract, scaled);
  return {
    moneyness: moneynessOf(gain),
    intrinsicValue: Figure.max(Figure.ZERO, gain).step('Intrinsic value', rules.clauses.intrinsic),
  };
}

/**
 * What the writer pays the holder. The receipts specification, 2.2.3, rounds each contract, and
 * IUSD2, 4.2.2, the whole position: seven options worth 83.615 each pay 585.31 and not 585.34.
 */
export function cashSettlementOf(
  { intrinsicValue }: Fixing,
  quantity: number,
  valuation: Valuation,
  rules: UpfrontRules,
): Figure {
  const { settlement } = rules.clauses;
  const inMoney = valuation.pricer(rules.ratio, settlement);
  const label = (): string =>
    `Settlement on ${contractsInWords(quantity)} ${quantity > 0 ? 'held' : 'written'}`;

  if (rules.settledPer === 'CONTRACT') {
    const perContract = inMoney(intrinsicValue).step('Settlement per contract', settlement);
    return perContract.times(countOf(quantity)).step(label, settlement);
  }
  const amount = inMoney(intrinsicValue.times(countOf(Math.abs(quantity)))).step(label, settlement);
  return quantity > 0 ? amount : amount.times(countOf(-1)).step('The writer pays', settlement);
}
