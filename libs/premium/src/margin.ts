import type { PlainDate } from 'kopeck/calendar';
import { type Contract, EARLIER_MARGIN_CLAUSE, type MarginedRules } from 'kopeck/contracts';
import { type Citation, Figure } from 'kopeck/formula';
import type { Phrase } from 'kopeck/internal/outcome';
import { countOf, type Pricer, type Valuation } from 'kopeck/obligation';
import { parseChoice, type Path, type Report } from 'kopeck/outcome';
import {
  DAY_STEP,
  EARLY_MARGIN,
  editionBorrowed,
  FINAL_PRICE_STEP,
  FLAT_PRICE_STEP,
  LAPSE_PRICE_STEP,
  LEG_STEPS,
  PER_CONTRACT_STEP,
} from './margin-reasons';

/** CURRENT rounds W / R to five places. UNROUNDED_RATIO is the RTS specification's earlier wording. */
export type MarginEdition = 'CURRENT' | 'UNROUNDED_RATIO';

/** Contracts that are marked from one price to another. */
export interface MarginLeg {
  /** HELD is for a caller who does not say whether the old price is a trade's or yesterday's. */
  readonly origin: 'HELD' | 'CARRIED' | 'TRADED' | 'EXERCISED' | 'DELIVERED';
  /** Above zero for a holder. */
  readonly quantity: number;
  readonly from: Figure;
  readonly to: Figure;
}

const BY_ANALOGY: Citation = {
  specification: 'По аналогии с вариационной маржой маржируемых опционов',
  clause: null,
};

/** A future is margined as its options are. No text of its own is at hand, so none is cited. */
export const FUTURE_RULES: MarginedRules = {
  premiumStyle: 'MARGINED',
  clauses: {
    formula: BY_ANALOGY,
    firstMargin: BY_ANALOGY,
    laterMargin: BY_ANALOGY,
    zeroPrice: BY_ANALOGY,
    sign: BY_ANALOGY,
  },
};

/** One day's variation margin under one set of terms. */
export class Margining {
  /** The price to which an option is marked when it is exercised. */
  readonly finalPrice: Figure;
  /** The same zero for an option that lapses, of which the clause on exercise does not speak. */
  readonly lapsePrice: Figure;
  /** Stands in for the settlement price on a day that leaves no contract open. */
  readonly flatPrice: Figure;
  /** What one contract is worth at a price. */
  readonly worthOf: Pricer;
  private readonly clauses: Readonly<Record<MarginLeg['origin'], Citation>>;

  constructor(
    readonly valuation: Valuation,
    private readonly rules: MarginedRules,
    edition: MarginEdition,
  ) {
    const { formula, firstMargin, laterMargin, zeroPrice } = rules.clauses;
    const isEarlier = edition === 'UNROUNDED_RATIO';
    const earlier = isEarlier && rules !== FUTURE_RULES ? EARLIER_MARGIN_CLAUSE : undefined;
    this.worthOf = valuation.pricer(isEarlier ? 'EXACT' : 'ROUNDED', earlier ?? formula);
    this.finalPrice = Figure.ZERO.step(FINAL_PRICE_STEP, zeroPrice);
    this.lapsePrice = Figure.ZERO.step(LAPSE_PRICE_STEP, { ...formula, clause: null });
    this.flatPrice = Figure.ZERO.step(FLAT_PRICE_STEP, { ...formula, clause: null });
    this.clauses = {
      HELD: earlier ?? formula,
      CARRIED: earlier ?? laterMargin,
      TRADED: earlier ?? firstMargin,
      EXERCISED: earlier ?? formula,
      DELIVERED: earlier ?? firstMargin,
    };
  }

  /**
   * Round(new × k; 2) − Round(old × k; 2), with one k, the day's own: the energy specification, 2.1.3,
   * and the RTS one, 2.1.3.1 and 2.1.3.2.
   */
  perContract({ origin, from, to }: MarginLeg, label: string | Phrase = PER_CONTRACT_STEP): Figure {
    return this.worthOf(to).minus(this.worthOf(from)).step(label, this.clauses[origin]);
  }

  /** The holder receives a margin above zero, and the writer pays it: energy, 2.1.6. */
  forPosition(leg: MarginLeg, perContract: Figure = this.perContract(leg)): Figure {
    return perContract
      .times(countOf(leg.quantity))
      .step(() => labelOf(leg), this.rules.clauses.sign);
  }

  total(legs: readonly MarginLeg[]): Figure {
    const sum = Figure.sum(legs.map((leg) => this.forPosition(leg)));
    return legs.length > 1 ? sum.step(DAY_STEP, this.clauses.HELD) : sum;
  }
}

function labelOf({ origin, quantity, from: price }: MarginLeg): Phrase {
  const values = { count: Math.abs(quantity), side: quantity > 0 ? 'LONG' : 'SHORT' } as const;
  return LEG_STEPS[origin]({ ...values, price });
}

/** CURRENT by default. No text dates the amendment, so a day cannot choose the edition. */
export function readEdition(
  input: MarginEdition | null | undefined,
  report: Report,
): MarginEdition {
  const editions: readonly MarginEdition[] = ['CURRENT', 'UNROUNDED_RATIO'];
  return report.take(parseChoice(input ?? 'CURRENT', editions), ['edition']) ?? 'CURRENT';
}

/** Says so when the earlier wording is applied to an option whose text never had it. */
export function warnIfEditionBorrowed(
  edition: MarginEdition,
  { asset }: Pick<Contract, 'asset'>,
  { clauses }: MarginedRules,
  report: Report,
): void {
  const isOwnWording = clauses.formula.specification === EARLIER_MARGIN_CLAUSE.specification;
  if (edition === 'CURRENT' || isOwnWording) return;
  report.warn('RULE_ASSUMED', editionBorrowed({ asset }), ['edition']);
}

/** The exchange changed its margin algorithm on some day of October 2012. */
const PRESENT_ALGORITHM_SURE_FROM: PlainDate = '2012-11-01';

export function warnIfEarlyMargin(date: PlainDate, path: Path, report: Report): void {
  if (date < PRESENT_ALGORITHM_SURE_FROM) report.warn('RULE_ASSUMED', EARLY_MARGIN, path);
}
