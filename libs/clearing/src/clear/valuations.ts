import type { PlainDate } from 'kopeck/calendar';
import type { Currency } from 'kopeck/contracts';
import type { Figure } from 'kopeck/formula';
import { type Pricer, type RateSource, type Valuation, valuationIfKnown } from 'kopeck/obligation';
import type { Report } from 'kopeck/outcome';
import { obtain } from '../keyed';
import { tooManyValuations } from '../limits';
import { isOption, type Tradable } from '../read/instrument';
import { kopecksOf } from '../statement/kopecks';
import type { MissingTerms } from './missing-terms';
import type { NeededQuotes } from './needed-quotes';

type ByDay = Map<PlainDate | null, Valuation | undefined>;

/** Works out k once for each set of terms and day, as all strikes of an asset usually share it. */
export class Valuations {
  private readonly byTerms = new Map<string, ByDay>();
  private readonly byContract = new Map<Tradable, ByDay>();
  private readonly inKopecks = new Map<Pricer, (price: Figure) => bigint>();
  private count = 0;

  constructor(
    private readonly quotes: NeededQuotes,
    private readonly missingTerms: MissingTerms,
    private readonly limit: number,
    private readonly report: Report,
  ) {}

  /** Undefined when a term or the rate is missing, which is then reported. */
  of(contract: Tradable, date: PlainDate): Valuation | undefined {
    const { asset, knownTerms } = contract;
    const byDay = obtain(this.byContract, contract, () => {
      const family = isOption(contract) ? contract.family : 'FUTURE';
      return obtain(
        this.byTerms,
        `${family} ${asset} ${JSON.stringify(knownTerms)}`,
        (): ByDay => new Map(),
      );
    });
    const { settlementCurrency = 'RUB', stepValueCurrency = settlementCurrency } = knownTerms;
    const day = stepValueCurrency === settlementCurrency ? null : date;
    if (!byDay.has(day) && ++this.count > this.limit) {
      return this.report.error(
        'LIMIT_EXCEEDED',
        ['terms'],
        tooManyValuations({ limit: this.limit }),
      );
    }
    return obtain(byDay, day, () => {
      this.missingTerms.require(contract, 'minStep');
      this.missingTerms.require(contract, 'stepValue');
      return valuationIfKnown(contract, this.ratesOn(date), this.report);
    });
  }

  /** A pricer's answers in kopecks, each worked out once. */
  worthBy(pricer: Pricer): (price: Figure) => bigint {
    return obtain(this.inKopecks, pricer, () => {
      const known = new Map<Figure, bigint>();
      return (price) => {
        let worth = known.get(price);
        if (worth === undefined) known.set(price, (worth = kopecksOf(pricer(price))));
        return worth;
      };
    });
  }

  private ratesOn(date: PlainDate): RateSource {
    const rateIn = (currency: Currency): Pick<RateSource, 'get' | 'path'> => ({
      get: () => this.quotes.rate(currency, date),
      path: [currency === 'USD' ? 'usdRates' : 'rates'],
    });
    return { ...rateIn('USD'), date, rateIn };
  }
}
