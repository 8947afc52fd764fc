import type { Figure } from 'kopeck/formula';
import type { Margining, MarginLeg, Trade } from 'kopeck/premium';
import { inPriceOrder } from './desk';

/** What moved a holding's margin on one day. */
export interface Movements {
  readonly margining: Margining;
  readonly carried: number;
  readonly previousPrice: Figure;
  readonly trades: readonly Trade[];
  readonly closingPrice: Figure;
  /** Contracts that ended early, and so go on from the closing price to zero. */
  readonly exercised: number;
}

/** One leg for the carried position, one for each trade and one for an early exercise. */
export function marginOf(movements: Movements): Figure {
  const { margining, carried, previousPrice, trades, closingPrice: to, exercised } = movements;
  const legs: MarginLeg[] = [];
  if (carried !== 0) legs.push({ origin: 'CARRIED', quantity: carried, from: previousPrice, to });
  for (const { quantity, price } of trades) {
    legs.push({ origin: 'TRADED', quantity, from: price, to });
  }
  if (exercised !== 0) {
    legs.push({ origin: 'EXERCISED', quantity: exercised, from: to, to: margining.finalPrice });
  }
  return margining.total(legs);
}

/** Works the margin out again when its steps are asked for. It holds on to nothing else. */
export function explainerOf(movements: Movements): () => Figure {
  return () => marginOf({ ...movements, trades: inPriceOrder(movements.trades) });
}
