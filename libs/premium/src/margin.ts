import { type Contract, EARLIER_MARGIN_CLAUSE, type MarginedRules } from 'kopeck/contracts';
import { type Citation, Figure } from 'kopeck/formula';
import { contractsInWords, countOf, type Pricer, type Valuation } from 'kopeck/obligation';
import { parseChoice, type Report } from 'kopeck/outcome';

/** CURRENT rounds W / R to five places. UNROUNDED_RATIO is the RTS specification's earlier wording. */
export type MarginEdition = 'CURRENT' | 'UNROUNDED_RATIO';

/** Contracts that are marked from one price to another. */
export interface MarginLeg {
  /** HELD is for a caller who does not say whether the old price is a trade's or yesterday's. */
  readonly origin: 'HELD' | 'CARRIED' | 'TRADED' | 'EXERCISED';
  /** Above zero for a holder. */
  readonly quantity: number;
  readonly from: Figure;
  readonly to: Figure;
}

const FLAT = 'In place of the settlement price, which cancels out as nothing stays open';

/** One day's variation margin under one set of terms. */
export class Margining {
  /** The price to which a contract is marked when it ends, exercised or not. */
  readonly finalPrice: Figure;
  /** Stands in for the settlement price on a day that leaves no contract open. */
  readonly flatPrice: Figure;
  private readonly valueOf: Pricer;
  private readonly clauses: Readonly<Record<MarginLeg['origin'], Citation>>;

  constructor(
    readonly valuation: Valuation,
    private readonly rules: MarginedRules,
    edition: MarginEdition,
  ) {
    const { formula, firstMargin, laterMargin, zeroPrice } = rules.clauses;
    const earlier = edition === 'UNROUNDED_RATIO' ? EARLIER_MARGIN_CLAUSE : undefined;
    this.valueOf = valuation.pricer(earlier ? 'EXACT' : 'ROUNDED', earlier ?? formula);
    this.finalPrice = Figure.ZERO.step('The price of a contract that ends', zeroPrice);
    this.flatPrice = Figure.ZERO.step(FLAT, { ...formula, clause: null });
    this.clauses = {
      HELD: earlier ?? formula,
      CARRIED: earlier ?? laterMargin,
      TRADED: earlier ?? firstMargin,
      EXERCISED: earlier ?? formula,
    };
  }

  /**
   * Round(new × k; 2) − Round(old × k; 2), with one k, the day's own: the energy specification, 2.1.3,
   * and the RTS one, 2.1.3.1 and 2.1.3.2.
   */
  perContract({ origin, from, to }: MarginLeg, label = 'Margin per contract'): Figure {
    return this.valueOf(to).minus(this.valueOf(from)).step(label, this.clauses[origin]);
  }

  /** The holder receives a margin above zero, and the writer pays it: energy, 2.1.6. */
  forPosition(leg: MarginLeg, perContract: Figure = this.perContract(leg)): Figure {
    return perContract
      .times(countOf(leg.quantity))
      .step(() => labelOf(leg), this.rules.clauses.sign);
  }

  total(legs: readonly MarginLeg[]): Figure {
    const sum = Figure.sum(legs.map((leg) => this.forPosition(leg)));
    return legs.length > 1 ? sum.step("The day's margin", this.clauses.HELD) : sum;
  }
}

function labelOf({ origin, quantity, from }: MarginLeg): string {
  const isLong = quantity > 0;
  const how = {
    HELD: isLong ? 'held' : 'written',
    CARRIED: `carried ${isLong ? 'long' : 'short'} from ${from}`,
    TRADED: `${isLong ? 'bought' : 'sold'} at ${from}`,
    EXERCISED: isLong ? 'exercised' : 'assigned',
  }[origin];
  return `Margin on ${contractsInWords(quantity)} ${how}`;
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
  { asset }: Contract,
  { clauses }: MarginedRules,
  report: Report,
): void {
  const isOwnWording = clauses.formula.specification === EARLIER_MARGIN_CLAUSE.specification;
  if (edition === 'CURRENT' || isOwnWording) return;
  const message = `UNROUNDED_RATIO is the earlier wording of the RTS specification. It was applied to ${asset} options as asked.`;
  report.warn('RULE_ASSUMED', message);
}
