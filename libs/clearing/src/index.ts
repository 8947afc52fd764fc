export type {
  BookContext,
  BookInput,
  BookTermsInput,
  CurrencyRateInput,
  InstructionInput,
  InstructionKind,
  PositionInput,
  RateInput,
  SettlementPriceInput,
  TradeInput,
  UnderlyingPriceInput,
} from './book';
export { clearBook, prepareBook, type PreparedBook } from './clear-book';
export type { BookSize } from './read/size';
export type { FutureMargin } from './statement/future-margin';
export type { Position, Statement, Total } from './statement/statement';
