import type { PlainDate } from 'kopeck/calendar';
import type { Contract, Currency, Terms } from 'kopeck/contracts';
import { type Citation, Figure } from 'kopeck/formula';
import type { Path, Report } from 'kopeck/outcome';
import { requireTerms } from './required-terms';

/** Turns a price in points into money, to the kopeck. */
export type Pricer = (price: Figure) => Figure;

/** What one day's prices are worth under one set of terms. */
export class Valuation {
  readonly currency: Currency;
  private readonly pricers = {
    ROUNDED: new Map<Citation, Pricer>(),
    EXACT: new Map<Citation, Pricer>(),
  };

  constructor(
    private readonly terms: Terms,
    /** Set when the step's value is in dollars and settlement is in roubles. */
    private readonly usdRate?: Figure,
  ) {
    this.currency = terms.settlementCurrency;
  }

  /**
   * Round(P × Round(W / R; 5); 2) with a ROUNDED ratio, and Round(P × W / R; 2) with an EXACT one.
   * A price is valued once: a book meets the same few again and again.
   */
  pricer(ratio: 'ROUNDED' | 'EXACT', clause: Citation): Pricer {
    let pricer = this.pricers[ratio].get(clause);
    if (!pricer) this.pricers[ratio].set(clause, (pricer = once(this.formula(ratio, clause))));
    return pricer;
  }

  private formula(ratio: 'ROUNDED' | 'EXACT', clause: Citation): Pricer {
    const R = Figure.of(this.terms.minStep);
    const quoted = Figure.of(this.terms.stepValue);
    const W = this.usdRate
      ? quoted.times(this.usdRate).step('W, the value of the step in roubles', clause)
      : quoted;
    if (ratio === 'EXACT') return (price) => Figure.round(price.times(W).over(R), 2);

    const k = Figure.round(W.over(R), 5).step('k, the value of one point', clause);
    return (price) => Figure.round(price.times(k), 2);
  }
}

function once(pricer: Pricer): Pricer {
  const values = new Map<Figure, Figure>();
  return (price) => {
    let value = values.get(price);
    if (!value) values.set(price, (value = pricer(price)));
    return value;
  };
}

/** Where a day's dollar rate is to be found. */
export interface RateSource {
  /** Asked only if the terms need it. Null when none was given, undefined when it was refused. */
  readonly get: () => Figure | null | undefined;
  readonly date: PlainDate | undefined;
  readonly path: Path;
}

/** A contract's valuation for a day, or else all that is missing for it. */
export function valuationOf(
  contract: Contract,
  rate: RateSource,
  report: Report,
): Valuation | undefined {
  requireTerms(contract, ['minStep', 'stepValue'], report);
  return valuationIfKnown(contract, rate, report);
}

/** As `valuationOf`, for a caller that reports missing terms itself, along with others it needs. */
export function valuationIfKnown(
  { terms, knownTerms, asset }: Contract,
  rate: RateSource,
  report: Report,
): Valuation | undefined {
  const { settlementCurrency: to = 'RUB', stepValueCurrency: from = to } = knownTerms;
  if (from === to) return terms ? new Valuation(terms) : undefined;
  if (from !== 'USD' || to !== 'RUB') {
    const message = `The step of ${asset} options is valued in ${from} and settled in ${to}, and only a rate from USD to RUB can be given. Give stepValue in ${to}.`;
    return report.error('MISSING_RATE', ['terms'], message);
  }
  const usdRate = rate.get();
  if (usdRate === null) {
    const message = `The step's value is in dollars, and there is no rate for ${rate.date ?? 'the date'}. Give the exchange's dollar rate of that day.`;
    return report.error('MISSING_RATE', rate.path, message);
  }
  return terms && usdRate ? new Valuation(terms, usdRate) : undefined;
}
