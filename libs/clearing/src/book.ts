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
  /** Margined options: the last settlement price. */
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

/** Give `asset` or `code`. A code's terms lie over its asset's. */
export interface BookTermsInput {
  readonly asset?: string | null;
  readonly code?: string | null;
  readonly terms: TermsInput;
}

export interface BookInput {
  readonly from: string;
  readonly to: string;
  /** Open at the close of the trading day before `from`. */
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
  /** One per date, account, client, contract and kind, in that order. Zero amounts are left out. */
  readonly obligations: readonly Obligation[];
  /** Net per due date, account, client and currency, in that order. */
  readonly totals: readonly Total[];
  readonly deliveries: readonly Delivery[];
  /** Open at the close of `to`: the next period's `positions`. */
  readonly positions: readonly Position[];
}
