import type { PlainDate } from 'kopeck/calendar';
import type { Contract } from 'kopeck/contracts';
import { type Decimal, decimalOf } from 'kopeck/decimal';
import type { Figure } from 'kopeck/formula';
import { doubtReferencePrice } from 'kopeck/internal/expiration';
import { isFarFromZero, isLeap } from 'kopeck/internal/obligation';
import type { Path } from 'kopeck/outcome';
import type { BookTrade, Holding } from '../read/holdings';
import { isOption, type Marked, type Tradable } from '../read/instrument';
import type { Clearing } from './clearing';
import type { MarginDay } from './margin-days';
import type { Close } from './margin-working';
import { priceFar } from './quote-reasons';

/** A future that all but doubles or halves in a day was most likely priced in another unit. */
const LIKELY_FACTOR = '1.8';

export type PriceTest = (price: Decimal) => boolean;

/** Tells the prices from which a contract is unlikely to have moved to a day's settlement price. */
export function farFrom(close: Decimal, contract: Tradable): PriceTest {
  return isOption(contract) ? optionFarFrom(close, contract) : futureFarFrom(close);
}

/** A price that is not above zero has a warning of its own. */
function futureFarFrom(close: Decimal): PriceTest {
  const highest = close.times(LIKELY_FACTOR);
  return (price) =>
    close.gt(0) && price.gt(0) && (price.gt(highest) || price.times(LIKELY_FACTOR).lt(close));
}

function optionFarFrom(close: Decimal, { strike, knownTerms }: Contract): PriceTest {
  // Nearly all prices are under half the strike, and no move between two such is a leap.
  const half = decimalOf(strike).times('0.5');
  // The exponents settle most comparisons, with no new decimal for each trade.
  const isOverHalf = (price: Decimal): boolean => price.e >= half.e && price.gt(half);
  const isDear = isOverHalf(close);
  return (price) =>
    isFarFromZero(price, close, knownTerms.minStep) ||
    ((isDear || isOverHalf(price)) && isLeap(price, close, strike));
}

/** The prices from which a holding is marked on one day. */
interface Marking {
  readonly holding: Holding<Marked>;
  readonly date: PlainDate;
  readonly previous: Figure | undefined;
  readonly trades: readonly BookTrade[];
}

/** Warns of those that are far from the settlement price, or from what an ending option is worth. */
export function doubtMoves(
  { holding, date, previous, trades }: Marking,
  { price: settlementPrice, isFar }: MarginDay,
  { at, futurePrice }: Close,
  { market, report }: Clearing,
): void {
  const { instrument } = holding;
  if (at === 'settlementPrice' && settlementPrice && isFar) {
    const { code } = instrument.contract;
    const warn = (price: Figure, path: Path): void =>
      report.warn('IMPLAUSIBLE', priceFar({ code, date, price, settlementPrice }), path);
    if (previous && isFar(previous.value)) {
      warn(previous, market.pricesOf(instrument).on(date)?.path ?? []);
    }
    const trade = trades.find(({ price, row }) => row !== null && isFar(price.value));
    if (trade && trade.row !== null) warn(trade.price, ['trades', trade.row, 'price']);
  } else if (futurePrice && instrument.kind === 'MARGINED') {
    const contract = instrument.history.on(date);
    if (previous) doubtReferencePrice(previous, futurePrice, contract, holding.path, report);
    for (const { price, row } of trades) {
      if (row === null) continue;
      doubtReferencePrice(price, futurePrice, contract, ['trades', row, 'price'], report);
    }
  }
}
