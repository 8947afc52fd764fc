import type { PlainDate } from 'kopeck/calendar';
import type { Currency, TermsInput } from 'kopeck/contracts';
import type { DecimalInput } from 'kopeck/decimal';
import type { Delivery } from 'kopeck/expiration';
import type { Obligation } from 'kopeck/obligation';
import type { MarginEdition } from 'kopeck/premium';

/** Whose position, in which contract. Any spelling of the code will do. */
export interface HoldingInput {
  readonly account: string;
  readonly client?: string | null;
  readonly code: string;
}

export interface PositionInput extends HoldingInput {
  /** Above zero for a holder. */
  readonly quantity: number;
  /** The price from which a margined position's first day is marked. */
  readonly settlementPrice?: DecimalInput | null;
}

export interface TradeInput extends HoldingInput {
  readonly date: string;
  /** Above zero for a purchase. */
  readonly quantity: number;
  readonly price: DecimalInput;
}

export type InstructionKind = 'EXERCISE' | 'REFUSE' | 'ASSIGN';

export interface InstructionInput extends HoldingInput {
  readonly date: string;
  readonly kind: InstructionKind;
  /** Above zero. */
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

/** For all options on an `asset`, or for one `code`, which then prevails field by field. */
export interface BookTermsInput {
  readonly asset?: string | null;
  readonly code?: string | null;
  readonly terms: TermsInput;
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
  readonly instructions?: readonly InstructionInput[];
  readonly terms?: readonly BookTermsInput[];
  readonly edition?: MarginEdition | null;
}

export interface Total {
  readonly dueDate: PlainDate;
  readonly account: string;
  readonly client: string | null;
  readonly amount: string;
  readonly currency: Currency;
}

export interface Position {
  readonly account: string;
  readonly client: string | null;
  /** The long code, where the contract has one. */
  readonly code: string;
  readonly quantity: number;
  readonly settlementPrice: string | null;
}

export interface Statement {
  /** Sorted by date, then owner, contract and kind, with one entry for each. None is zero. */
  readonly obligations: readonly Obligation[];
  /** What each owner is paid on balance, sorted by due date, then owner and currency. */
  readonly totals: readonly Total[];
  readonly deliveries: readonly Delivery[];
  /** What is carried out of the period, in the shape that the next call takes. */
  readonly positions: readonly Position[];
}
