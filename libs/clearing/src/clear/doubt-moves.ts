import type { PlainDate } from 'kopeck/calendar';
import type { Decimal } from 'kopeck/decimal';
import type { Figure } from 'kopeck/formula';
import { isFarFromZero } from 'kopeck/internal/obligation';
import type { Path } from 'kopeck/outcome';
import type { BookTrade } from '../read/holdings';
import type { Marked } from '../read/instrument';
import type { Clearing } from './clearing';
import { priceFar } from './quote-reasons';

/** A future that moves more than this many times in a day was most likely priced in another unit. */
const LIKELY_FACTOR = 5;

/** Warns where a day's settlement price is far from a price that is marked to it. */
export function doubtMoves(
  instrument: Marked,
  date: PlainDate,
  previous: Figure | undefined,
  trades: readonly BookTrade[],
  settlementPrice: Figure,
  { market, report }: Clearing,
): void {
  const { value } = settlementPrice;
  const isOrdinary = instrument.kind !== 'FUTURE' && !value.isZero() && !previous?.value.isZero();
  if (isOrdinary) return;

  const { code, knownTerms } = instrument.contract;
  const isFar =
    instrument.kind === 'FUTURE'
      ? farByFactor(value)
      : (price: Decimal): boolean => isFarFromZero(price, value, knownTerms.minStep);
  const warn = (price: Figure, path: Path): void =>
    report.warn('IMPLAUSIBLE', priceFar({ code, date, price, settlementPrice }), path);

  if (previous && isFar(previous.value)) {
    warn(previous, market.pricesOf(instrument).on(date)?.path ?? []);
  }
  const trade = trades.find(({ price, row }) => row !== null && isFar(price.value));
  if (trade && trade.row !== null) warn(trade.price, ['trades', trade.row, 'price']);
}

/** A price that is not above zero has a warning of its own. */
function farByFactor(close: Decimal): (price: Decimal) => boolean {
  const highest = close.times(LIKELY_FACTOR);
  const lowest = close.dividedBy(LIKELY_FACTOR);
  return (price) => close.gt(0) && (price.gt(highest) || (price.lt(lowest) && price.gt(0)));
}
