import type { PlainDate } from 'kopeck/calendar';
import { Figure } from 'kopeck/formula';
import type { Activity, Holding } from '../read/holdings';
import type { Marked } from '../read/instrument';
import type { Cleared } from './clear-portfolio';
import type { Clearing } from './clearing';
import { doubtMoves } from './doubt-moves';
import { type Close, MarginWorking } from './margin-working';
import { afterTrades, carriedOut, NO_TRADES } from './positions';

/** All that differs between a margined option and a future: how a day with `held` contracts closes. */
export type Ending = (date: PlainDate, held: number, activity: Activity | undefined) => Close;

export const NOTHING_ENDS: Close = { at: 'settlementPrice', ended: 0, exercised: 0 };

const earlier = (a: PlainDate, b: PlainDate | undefined): PlainDate => (b && b < a ? b : a);

/** Walks a holding through each day on which it is open or traded. */
export function walkMargin(
  holding: Holding<Marked>,
  ending: Ending,
  clearing: Clearing,
  cleared: Cleared,
): void {
  const { instrument, activities } = holding;
  const { book, quotes, lifespans, report } = clearing;
  const days = clearing.marginDays.of(instrument);

  let quantity = afterTrades(holding.opening, NO_TRADES, holding, report);
  let price = quantity === 0 ? undefined : quotes.openingPrice(instrument);
  let index = 0;
  let date = quantity === 0 ? activities[0]?.date : earlier(days.first, activities[0]?.date);

  while (date && date <= book.period.to) {
    const activity = activities[index]?.date === date ? activities[index++] : undefined;
    const trades = activity?.trades ?? NO_TRADES;
    const held = afterTrades(quantity, trades, holding, report);
    if (quantity === 0 && trades.length === 0) {
      // Only an instruction, with no position behind it: the day needs no rate or price.
      ending(date, held, activity);
      date = activities[index]?.date;
      continue;
    }
    if (!lifespans.require(holding, date, held)) return;

    const day = days.on(date);
    const close = ending(date, held, activity);
    const isMarked = close.at === 'settlementPrice';
    if (isMarked && held !== 0 && !day.isPriceChecked) {
      quotes.settlementPrice(instrument, date);
      day.isPriceChecked = true;
    }
    if (day.valued) {
      const { margining } = day.valued;
      const to = isMarked ? (day.price ?? margining.flatPrice) : margining[close.at];
      const from = price ?? Figure.ZERO;
      cleared.workings.push(
        new MarginWorking(holding, day.valued, quantity, from, trades, to, close),
      );
      doubtMoves({ holding, date, previous: price, trades }, day, close, clearing);
    }

    quantity = held - close.ended;
    price = quantity === 0 ? undefined : day.price;
    date = quantity === 0 ? activities[index]?.date : earlier(day.next, activities[index]?.date);
  }
  if (quantity !== 0) cleared.positions.push(carriedOut(holding, quantity, price, clearing));
}
