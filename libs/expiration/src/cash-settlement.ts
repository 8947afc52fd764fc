import type { Contract, KnownTerms, UpfrontRules } from 'kopeck/contracts';
import { Figure } from 'kopeck/formula';
import {
  countedEn,
  countedRu,
  definePhrase,
  defineReason,
  type Phrase,
} from 'kopeck/internal/outcome';
import { countOf, requireTerms, type Valuation } from 'kopeck/obligation';
import type { Report } from 'kopeck/outcome';
import { gainOf, type Moneyness, moneynessOf } from './moneyness';

const INTRINSIC = definePhrase('INTRINSIC_VALUE', {
  EN: 'Intrinsic value',
  RU: 'Внутренняя стоимость',
});

const FAIR_VALUE = definePhrase('FAIR_VALUE', {
  EN: 'The fair value that the exchange has set, in place of the intrinsic value',
  RU: 'Справедливая стоимость, установленная биржей, вместо внутренней стоимости',
});

const PER_CONTRACT = definePhrase('SETTLEMENT_PER_CONTRACT', {
  EN: 'Settlement per contract',
  RU: 'Сумма расчётов на один контракт',
});

const WRITER_PAYS = definePhrase('WRITER_PAYS', {
  EN: 'The writer pays',
  RU: 'Платит Подписчик',
});

const forPosition = defineReason(
  'SETTLEMENT_ON_POSITION',
  { count: 'count', side: ['HELD', 'WRITTEN'] },
  {
    EN: ({ count, side }) =>
      `Settlement on ${countedEn(count, 'contract')} ${side === 'HELD' ? 'held' : 'written'}`,
    RU: ({ count, side }) =>
      `Сумма расчётов по позиции ${side === 'HELD' ? 'Держателя' : 'Подписчика'}: ${countedRu(count, 'контракт', 'контракта', 'контрактов')}`,
  },
);

/** How an upfront option ended. At the money it pays nothing. */
export interface Fixing {
  readonly moneyness: Moneyness;
  readonly intrinsicValue: Figure;
}

/** With a fair value an option settles without its underlying's price, and so without Lot_Coeff. */
export function needsUnderlyingPrice({ knownTerms }: Contract): boolean {
  return knownTerms.fairValue === undefined;
}

/** All that a settlement can need, so that one error names whatever is missing. */
export function settlementTermsOf(
  contract: Contract,
  { usesLotCoeff }: UpfrontRules,
): (keyof KnownTerms)[] {
  return usesLotCoeff && needsUnderlyingPrice(contract)
    ? ['minStep', 'stepValue', 'lotCoeff']
    : ['minStep', 'stepValue'];
}

/**
 * max(0; ±(S × Lot_Coeff − K)): receipts, 2.2.2, and with no Lot_Coeff IUSD2, 4.2.2. A fair value
 * stands in for it: receipts, 5.2.8. Undefined when the price or a term is missing; the terms are
 * reported in either case.
 */
export function fixingOf(
  contract: Contract,
  rules: UpfrontRules,
  price: Figure | undefined,
  report: Report,
): Fixing | undefined {
  const { lotCoeff, fairValue } = contract.knownTerms;
  if (fairValue !== undefined) {
    // IUSD2's text leaves such a decision to its «иные решения».
    const citation = { ...rules.clauses.intrinsic, clause: rules.usesLotCoeff ? '5.2.8' : '5.1' };
    return {
      moneyness: fairValue === '0' ? 'OUT_OF_THE_MONEY' : 'IN_THE_MONEY',
      intrinsicValue: Figure.of(fairValue).step(FAIR_VALUE, citation),
    };
  }
  if (rules.usesLotCoeff && lotCoeff === undefined) {
    requireTerms(contract, settlementTermsOf(contract, rules), report);
    return undefined;
  }
  if (!price) return undefined;
  const scaled = rules.usesLotCoeff && lotCoeff ? price.times(Figure.of(lotCoeff)) : price;
  const gain = gainOf(contract, scaled);
  return {
    moneyness: moneynessOf(gain),
    intrinsicValue: Figure.max(Figure.ZERO, gain).step(INTRINSIC, rules.clauses.intrinsic),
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
  const label = (): Phrase =>
    forPosition({ count: Math.abs(quantity), side: quantity > 0 ? 'HELD' : 'WRITTEN' });

  if (rules.settledPer === 'CONTRACT') {
    const perContract = inMoney(intrinsicValue).step(PER_CONTRACT, settlement);
    return perContract.times(countOf(quantity)).step(label, settlement);
  }
  const amount = inMoney(intrinsicValue.times(countOf(Math.abs(quantity)))).step(label, settlement);
  return quantity > 0 ? amount : amount.times(countOf(-1)).step(WRITER_PAYS, settlement);
}
