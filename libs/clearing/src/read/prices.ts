import type { Context } from 'kopeck/contracts';
import type { DecimalInput } from 'kopeck/decimal';
import type { Figure } from 'kopeck/formula';
import { natureOf } from 'kopeck/internal/contracts';
import {
  dearTradeCheckOf,
  parsePriceOf,
  parseSignedPriceOf,
  warnIfPriceUnlikely,
} from 'kopeck/internal/obligation';
import { warnIfOffTick } from 'kopeck/obligation';
import { type Path, Report, type Result } from 'kopeck/outcome';
import { obtain } from '../keyed';
import { isOption, type Tradable } from './instrument';
import { futureNotAboveZero, tradeAtZero } from './row-reasons';

export type PriceReader = (input: DecimalInput) => Result<Figure>;

function once(read: PriceReader): PriceReader {
  const known = new Map<DecimalInput, Result<Figure>>();
  return (input) => obtain(known, input, read);
}

/** Reads each distinct price once. Equal texts give the very same figure, which is valued once. */
export class Prices {
  private readonly byStep = new Map<string, PriceReader>();
  private readonly ofTrades = new Map<Tradable | undefined, PriceReader>();

  constructor(private readonly context: Context) {}

  /** Only a future's price can be below zero. The step tells whether `3,512` can mean thousands. */
  of(contract: Tradable | undefined): PriceReader {
    const isFuture = contract !== undefined && !isOption(contract);
    return obtain(this.byStep, `${isFuture} ${contract?.knownTerms.minStep}`, () =>
      once((input) => (isFuture ? parseSignedPriceOf : parsePriceOf)(input, contract)),
    );
  }

  /** As `of`, with warnings of a price at which nobody is likely to have traded. */
  ofTrade(contract: Tradable | undefined): PriceReader {
    return obtain(this.ofTrades, contract, () => {
      const read = this.of(contract);
      const checkDear = contract && isOption(contract) ? dearTradeCheckOf(contract) : undefined;
      return once((input) => {
        const result = read(input);
        if (!result.ok || !contract) return result;
        const report = new Report();
        warnIfOffTick(result.value, contract, report);
        if (isOption(contract) && result.value.value.isZero()) {
          report.warn('IMPLAUSIBLE', tradeAtZero(contract));
        }
        if (checkDear) checkDear(result.value, [], report);
        else this.doubt(result.value, contract, [], report);
        return report.finish(result.value);
      });
    });
  }

  /** Warns of a price that such a contract is unlikely to have on any day. */
  doubt(price: Figure, contract: Tradable, path: Path, report: Report): void {
    if (isOption(contract)) return warnIfPriceUnlikely(price, contract, path, report);
    const { value } = price;
    const isOdd = (): boolean => natureOf(contract, this.context.referenceData) !== 'COMMODITY';
    if (value.isZero() || (value.isNegative() && isOdd())) {
      report.warn('IMPLAUSIBLE', futureNotAboveZero({ code: contract.code, price }), path);
    }
  }
}
