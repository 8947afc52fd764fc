import type { PlainDate } from 'kopeck/calendar';
import type { Currency } from 'kopeck/contracts';
import type { Figure } from 'kopeck/formula';
import type { ObligationKind, Valuation } from 'kopeck/obligation';
import type { MarginLeg, Trade } from 'kopeck/premium';
import type { Holding } from '../read/holdings';
import type { Tradable } from '../read/instrument';

/** One contract's day, valued. All who hold the contract share it. */
export interface ValuedDay {
  /** Under the terms in force that day. */
  readonly contract: Tradable;
  readonly date: PlainDate;
  readonly dueDate: PlainDate;
  readonly currency: Currency;
  readonly valuation: Valuation;
  /** What one contract is worth at a price, in kopecks, by the formula that the steps show. */
  readonly worthOf: (price: Figure) => bigint;
}

/** Contracts that go from one price to another. A premium goes from its price to zero. */
export interface Leg extends MarginLeg {
  /** The index of its trade in the book. */
  readonly row: number | null;
}

/** How one amount arises. It computes nothing until it is asked. */
export interface Working {
  readonly holding: Holding;
  readonly kind: ObligationKind;
  readonly day: ValuedDay;
  legs(): Leg[];
  kopecks(): bigint;
  /** The same amount, with its steps. */
  figure(): Figure;
}

export function sumOf(legs: readonly Leg[], { worthOf }: ValuedDay): bigint {
  let sum = 0n;
  for (const { quantity, from, to } of legs)
    sum += BigInt(quantity) * (worthOf(to) - worthOf(from));
  return sum;
}

/** Trades in an order that does not depend on their rows', for an amount's steps. */
export function inPriceOrder<T extends Trade>(trades: readonly T[]): T[] {
  return trades.toSorted(
    (a, b) => a.price.value.comparedTo(b.price.value) || a.quantity - b.quantity,
  );
}
