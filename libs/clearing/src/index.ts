export type {
  BookInput,
  BookTermsInput,
  InstructionInput,
  InstructionKind,
  Position,
  PositionInput,
  RateInput,
  SettlementPriceInput,
  Statement,
  Total,
  TradeInput,
  UnderlyingPriceInput,
} from './book';
export { clearBook, prepareBook, type PreparedBook } from './clear-book';
export type { BookSize } from './size';
