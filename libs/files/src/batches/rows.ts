import type {
  BookTermsInput,
  InstructionInput,
  PositionInput,
  SettlementPriceInput,
  TradeInput,
  UnderlyingPriceInput,
} from 'kopeck/clearing';
import type { TermsInput } from 'kopeck/contracts';
import type { ReportedRow } from '../reading';

/** A position with no quantity only says on which day a flat book closed. */
export type PositionRow = Partial<PositionInput> & { readonly closingDate?: string };

export type TradeRow = TradeInput & { id?: string };

export interface RateRow {
  readonly currency: string;
  readonly date: string;
  readonly rate: string;
}

/** A contract that the exchange lists, by its short code and, where that is given, its long one. */
export interface ListingRow {
  readonly code: string;
  readonly longCode?: string;
  readonly terms: TermsInput;
}

/** What each kind of table is read into. Dates and decimals are in their plain spelling. */
export interface Rows {
  POSITIONS: PositionRow;
  TRADES: TradeRow;
  SETTLEMENT_PRICES: SettlementPriceInput;
  UNDERLYING_PRICES: UnderlyingPriceInput;
  RATES: RateRow;
  INSTRUCTIONS: InstructionInput;
  TERMS: BookTermsInput;
  REPORTED: ReportedRow;
  LISTING: ListingRow;
  OUTPUT: never;
  EMPTY: never;
}
