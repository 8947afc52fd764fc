import { mayShareIds } from 'kopeck/internal/clearing';
import type { Batch } from '../batches/batch';
import { sameTrade } from '../batches/omissions';
import type { TradeRow } from '../batches/rows';
import type { Place } from '../places/place';
import { idReused, tradeRepeated } from './repeat-reasons';

const MAX_CONFLICTS = 100;

/** Counts once a trade whose number comes again, and refuses a number that two trades share. */
export function removeRepeatedTrades(batches: readonly Batch<TradeRow>[]): void {
  // A trade goes by its position among all the trades, which costs no object for each.
  const trades = batches.flatMap(({ rows }) => rows);
  if (!mayShareIds(trades)) return;
  const firsts = new Map<string, number>();
  const otherSides = new Map<string, number>();
  const repeats = new Set<TradeRow>();
  let [position, conflicts] = [0, 0];

  const placeOf = (position: number): Place | undefined => {
    let index = position;
    for (const batch of batches) {
      if (index < batch.rows.length) return batch.placeOf(index);
      index -= batch.rows.length;
    }
    return undefined;
  };

  for (const batch of batches) {
    const start = position;
    let isWarned = false;
    for (const [index, trade] of batch.rows.entries()) {
      const { id } = trade;
      const here = position++;
      if (id === undefined) continue;
      const first = firsts.get(id);
      const seen = first !== undefined && isOtherSide(trade, trades[first]) ? otherSides : firsts;
      const earlier = first === undefined ? undefined : seen.get(id);
      if (earlier === undefined) {
        seen.set(id, here);
        continue;
      }
      const isSame = isSameTrade(trade, trades[earlier]);
      if (isSame) repeats.add(trade);
      // Files overlap in the ordinary way of things, but one table has no cause to repeat itself.
      if (isSame ? isWarned || earlier < start : conflicts++ >= MAX_CONFLICTS) continue;
      const values = { id, other: (placeOf(earlier) ?? batch.place).mention() };
      if (isSame) batch.placeOf(index, 'id').warn(tradeRepeated(values));
      else batch.placeOf(index, 'id').refuse(idReused(values));
      isWarned ||= isSame;
    }
  }
  if (repeats.size > 0)
    for (const batch of batches) batch.remove((row) => repeats.has(row), sameTrade);
}

const isSameDeal = (a: TradeRow, b: TradeRow): boolean =>
  a.date === b.date && a.price === b.price && a.code.toUpperCase() === b.code.toUpperCase();

const isSameOwner = (a: TradeRow, b: TradeRow): boolean =>
  a.account === b.account && a.client === b.client;

const isSameTrade = (a: TradeRow, b: TradeRow | undefined): boolean =>
  b !== undefined && isSameDeal(a, b) && isSameOwner(a, b) && a.quantity === b.quantity;

/** When two clients of one broker trade with each other, both rows have the trade's number. */
const isOtherSide = (a: TradeRow, b: TradeRow | undefined): boolean =>
  b !== undefined && isSameDeal(a, b) && !isSameOwner(a, b) && a.quantity === -b.quantity;
