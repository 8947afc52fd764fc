export { withoutEchoes } from './echoes';
export {
  dearTradeCheckOf,
  isFarFromZero,
  isLeap,
  LIKELY_STRIKES,
  warnIfMoveUnlikely,
  warnIfPriceUnlikely,
  warnIfTradedAtZero,
} from './option-price';
export { parsePriceOf, parseSignedPriceOf, warnIfRateUnlikely } from './prices';
export { readRates } from './rates';
export { readDatedSubject } from './subject';
