import type { PlainDate } from 'kopeck/calendar';
import type { Currency } from 'kopeck/contracts';
import type { AuditLeg } from 'kopeck/internal/clearing';
import { type Exact, sumOf } from '../exact';

/** One amount of the book, which may be zero: an owner's margin, premium or settlement of a day. */
export interface Entry {
  /** As the statement spells it. */
  readonly code: string;
  readonly date: PlainDate;
  readonly isMargin: boolean;
  readonly amount: Exact;
  readonly currency: Currency;
  /** Asked for only when a figure differs. */
  readonly working: () => Working;
}

/**
 * Contracts that go from one price to another. Every amount is a sum of these: a premium goes from
 * the trade's price to zero, and a cash settlement from zero to the intrinsic value.
 */
export interface Leg {
  readonly origin: AuditLeg['origin'] | 'SETTLED';
  readonly quantity: number;
  readonly from: Exact;
  readonly to: Exact;
  /** `row` is its index in the book's trades. */
  readonly trade?: { readonly row: number; readonly id: string | null };
}

/** What is rounded to the kopeck. */
export type Rounded = 'PRICE' | 'DIFFERENCE' | 'TRADE' | 'SUM';

/** How points become money. */
export interface Method {
  /** Whether k, the worth of one point, is rounded to five places. */
  readonly roundsK: boolean;
  readonly rounded: Rounded;
  /** Undefined where the step is valued in the currency of settlement. */
  readonly rate: Exact | undefined;
}

/** All that an amount was computed from. */
export interface Working extends Method {
  readonly code: string;
  readonly minStep: Exact;
  readonly stepValue: Exact;
  /** The rate of the trading day before, if the book has it. */
  readonly previousRate: Exact | undefined;
  readonly legs: readonly Leg[];
  /** False when the day ends flat with no settlement price, so that only the legs' sum is known. */
  readonly isPriced: boolean;
  /** The margined options that went to zero, and what each was worth by its future's price. */
  readonly ended?: { readonly quantity: number; readonly intrinsicValue: Exact };
  /** The leg, in another amount, that each contract still held as the option ends gives rise to. */
  readonly sequel?: { readonly code: string; readonly from: Exact; readonly sign: 1 | -1 };
}

export const totalOf = (entries: readonly Entry[]): Exact => sumOf(entries, ({ amount }) => amount);
