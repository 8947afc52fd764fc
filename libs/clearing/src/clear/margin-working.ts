import type { Figure } from 'kopeck/formula';
import type { Margining } from 'kopeck/premium';
import type { BookTrade, Holding } from '../read/holdings';
import { inPriceOrder, type Leg, sumOf, type ValuedDay, type Working } from './working';

export interface MarginedDay extends ValuedDay {
  readonly margining: Margining;
}

/** How a holding's day closes. Quantities are signed as the position is. */
export interface Close {
  /** The price to which the day's contracts are marked. */
  readonly at: 'settlementPrice' | 'finalPrice' | 'lapsePrice' | 'flatPrice';
  /** The contracts that end on this day, and those among them that are exercised. */
  readonly ended: number;
  readonly exercised: number;
  /** The price of the future into which an option ends, if it is known. */
  readonly futurePrice?: Figure;
}

/** One day's margin on a holding: a leg for what was carried, each trade, and an early exercise of part. */
export class MarginWorking implements Working {
  constructor(
    readonly holding: Holding,
    readonly day: MarginedDay,
    private readonly carried: number,
    private readonly previousPrice: Figure,
    private readonly trades: readonly BookTrade[],
    readonly closingPrice: Figure,
    readonly close: Close,
  ) {}

  get kind(): 'VARIATION_MARGIN' {
    return 'VARIATION_MARGIN';
  }

  legs(trades: readonly BookTrade[] = this.trades): Leg[] {
    const { carried, previousPrice, closingPrice: to, close } = this;
    const legs: Leg[] = [];
    if (carried !== 0) {
      legs.push({ origin: 'CARRIED', quantity: carried, from: previousPrice, to, row: null });
    }
    for (const { quantity, price, row } of trades) {
      legs.push({ origin: row === null ? 'DELIVERED' : 'TRADED', quantity, from: price, to, row });
    }
    if (close.exercised !== 0 && close.at === 'settlementPrice') {
      const { finalPrice } = this.day.margining;
      legs.push({
        origin: 'EXERCISED',
        quantity: close.exercised,
        from: to,
        to: finalPrice,
        row: null,
      });
    }
    return legs;
  }

  kopecks(): bigint {
    return sumOf(this.legs(), this.day);
  }

  figure(): Figure {
    return this.day.margining.total(this.legs(inPriceOrder(this.trades)));
  }
}
