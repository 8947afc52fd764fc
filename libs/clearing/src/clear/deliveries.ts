import type { PlainDate } from 'kopeck/calendar';
import type { Delivery } from 'kopeck/expiration';
import { Figure } from 'kopeck/formula';
import { compareText, obtain } from '../keyed';
import { type Activity, type BookTrade, type Holding, inCodeOrder } from '../read/holdings';
import type { FutureInstrument, MarginedOption } from '../read/instrument';
import { takeAt } from '../read/paths';
import type { Clearing } from './clearing';
import { deliveryAlsoTraded, deliveryLeftOut, futureHasEnded } from './ending-reasons';

export interface Delivered {
  readonly holding: Holding<MarginedOption>;
  readonly delivery: Delivery;
}

type FutureHolding = Holding<FutureInstrument>;

/** An owner's futures. With `marginDeliveries`, each delivery is among them as a trade at the strike. */
export function withDeliveries(
  futures: readonly FutureHolding[],
  deliveries: readonly Delivered[],
  clearing: Clearing,
): readonly FutureHolding[] {
  if (deliveries.length === 0) return futures;
  const { book, report } = clearing;
  const held = new Map(futures.map((holding) => [holding.instrument.identity, holding]));
  const joined = new Map<string, { holding: FutureHolding; days: Map<PlainDate, BookTrade[]> }>();

  for (const { holding: option, delivery } of deliveries) {
    const { contract, future: code, date, quantity } = delivery;
    const values = { code: contract.code, future: code, date };
    const twin = tradeLike(delivery, held.get(code));
    if (!book.futureOf) {
      if (!twin && clearing.futures.has(code)) {
        report.warn('IMPLAUSIBLE', deliveryLeftOut(values), ['marginDeliveries']);
      }
      continue;
    }
    if (twin) report.warn('IMPLAUSIBLE', deliveryAlsoTraded(values), ['trades', twin.row ?? 0]);

    const resolved = book.futureOf(option.instrument, date);
    const instrument = resolved && takeAt(resolved, option.path, report);
    if (!instrument) continue;
    if (date > (instrument.days.lastTradingDay ?? date)) {
      report.error('CONTRACT_EXPIRED', [...option.path, 'code'], futureHasEnded(values));
      continue;
    }
    const { days } = obtain(joined, instrument.identity, (identity) => {
      const holding = held.get(identity) ?? { ...option, instrument, opening: 0, activities: [] };
      return {
        holding,
        days: new Map(holding.activities.map((day) => [day.date, [...day.trades]])),
      };
    });
    obtain(days, date, () => []).push({ quantity, price: Figure.of(delivery.price), row: null });
  }

  for (const [identity, { holding, days }] of joined) {
    const activities = [...days].map(([date, trades]): Activity => ({ date, trades }));
    activities.sort((a, b) => compareText(a.date, b.date));
    held.set(identity, { ...holding, activities });
  }
  return inCodeOrder(held.values());
}

/** Some brokers list a delivery among the trades. */
function tradeLike(
  { date, quantity, price }: Delivery,
  future: FutureHolding | undefined,
): BookTrade | undefined {
  return future?.activities
    .find((activity) => activity.date === date)
    ?.trades.find((trade) => trade.quantity === quantity && trade.price.value.eq(price));
}
