import type { Context, TermsInput } from 'kopeck/contracts';
import type { DecimalInput } from 'kopeck/decimal';
import type { MarginEdition } from 'kopeck/premium';

/** Whose position, in which option or future. Any spelling of the code will do. */
export interface HoldingInput {
  readonly account: string;
  readonly client?: string | null;
  readonly code: string;
}

export interface PositionInput extends HoldingInput {
  /** Above zero when long. A row of zero holds nothing. */
  readonly quantity: number;
  /** The price from which a margined position's first day is marked. */
  readonly settlementPrice?: DecimalInput | null;
}

export interface TradeInput extends HoldingInput {
  readonly date: string;
  /** Above zero for a purchase. */
  readonly quantity: number;
  readonly price: DecimalInput;
  /** The trade's number, by which a reconciliation names it. */
  readonly id?: string | null;
}

export type InstructionKind = 'EXERCISE' | 'REFUSE' | 'ASSIGN';

export interface InstructionInput extends HoldingInput {
  readonly date: string;
  readonly kind: InstructionKind;
  /** Above zero. On the last day a writer can also be assigned zero. */
  readonly quantity: number;
}

export interface SettlementPriceInput {
  readonly code: string;
  readonly date: string;
  readonly price: DecimalInput;
}

export interface UnderlyingPriceInput {
  readonly underlying: string;
  readonly date: string;
  readonly price: DecimalInput;
}

export interface RateInput {
  readonly date: string;
  readonly rate: DecimalInput;
}

/** Roubles for one unit of a currency. */
export interface CurrencyRateInput extends RateInput {
  readonly currency: string;
}

/** For all contracts on an `asset`, or for one `code`, which then prevails field by field. */
export interface BookTermsInput {
  readonly asset?: string | null;
  readonly code?: string | null;
  readonly terms: TermsInput;
  /** The first trading day on which the terms apply. Without it they cover the whole life. */
  readonly from?: string | null;
  /** What is carried into `from` is multiplied by this. For upfront options only. */
  readonly positionFactor?: DecimalInput | null;
  /** True for a line of the exchange's listing, which need not concern the book, and yields to other rows. */
  readonly listed?: boolean | null;
}

export interface BookInput {
  readonly from: string;
  readonly to: string;
  /** What is carried into the period. */
  readonly positions?: readonly PositionInput[];
  readonly trades?: readonly TradeInput[];
  readonly settlementPrices?: readonly SettlementPriceInput[];
  readonly underlyingPrices?: readonly UnderlyingPriceInput[];
  readonly usdRates?: readonly RateInput[];
  /** A USD row means the same as a row of `usdRates`. */
  readonly rates?: readonly CurrencyRateInput[];
  readonly instructions?: readonly InstructionInput[];
  readonly terms?: readonly BookTermsInput[];
  readonly edition?: MarginEdition | null;
  /** Whether a delivered future joins the book, as a purchase or a sale at the strike. */
  readonly marginDeliveries?: boolean | null;
}

/** The most that one book may hold. The defaults suit a server with a heap of 1 GB. */
export interface BookLimits {
  readonly rows: number;
  /** Distinct codes and rows of terms. */
  readonly codes: number;
  readonly positionDays: number;
  /** Values of k: one for each set of terms, and for each day if it needs a rate. */
  readonly valuations: number;
}

export interface BookContext extends Context {
  readonly limits?: Partial<BookLimits>;
  /** Told after each owner how many of the book's holdings are cleared. */
  readonly onProgress?: (done: number, total: number) => void;
}
