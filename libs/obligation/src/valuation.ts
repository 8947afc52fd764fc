import type { PlainDate } from 'kopeck/calendar';
import type { Contract, Currency, Terms } from 'kopeck/contracts';
import { type Citation, Figure } from 'kopeck/formula';
import type { Path, Report } from 'kopeck/outcome';
import { requireTerms } from './required-terms';
import { K_STEP, noRate, noRateUndated, noSuchRate, W_STEP } from './valuation-reasons';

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
    readonly terms: Terms,
    /** Roubles for one unit, where the step is valued in another currency. */
    readonly rate?: Figure,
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
    const W = this.rate ? quoted.times(this.rate).step(W_STEP, clause) : quoted;
    if (ratio === 'EXACT') return (price) => Figure.round(price.times(W).over(R), 2);

    const k = Figure.round(W.over(R), 5).step(K_STEP, clause);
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
  /** Where the rate of another currency is to be found, if the caller can give one. */
  readonly rateIn?: (currency: Currency) => Pick<RateSource, 'get' | 'path'>;
}

/** An option or a future. */
type Valued = Pick<Contract, 'asset' | 'terms' | 'knownTerms'>;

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
  { terms, knownTerms, asset }: Valued,
  rates: RateSource,
  report: Report,
): Valuation | undefined {
  const { settlementCurrency: to = 'RUB', stepValueCurrency: currency = to } = knownTerms;
  if (currency === to) return terms ? new Valuation(terms) : undefined;
  const source = currency === 'USD' ? rates : rates.rateIn?.(currency);
  if (!source || to !== 'RUB') {
    return report.error('MISSING_RATE', ['terms'], noSuchRate({ asset, from: currency, to }));
  }
  const rate = source.get();
  if (rate === null) {
    const { date } = rates;
    const message = date ? noRate({ currency, date }) : noRateUndated({ currency });
    return report.error('MISSING_RATE', source.path, message);
  }
  return terms && rate ? new Valuation(terms, rate) : undefined;
}
