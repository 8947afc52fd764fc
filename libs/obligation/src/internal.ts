export { withoutEchoes } from './echoes';
export {
  isFarFromZero,
  isLeap,
  LIKELY_STRIKES,
  warnIfMoveUnlikely,
  warnIfPriceUnlikely,
  warnIfTradedAtZero,
  warnIfTradedTooDear,
} from './option-price';
export { parsePriceOf, parseSignedPriceOf, warnIfRateUnlikely } from './prices';
export { readRates } from './rates';
export { readDatedSubject } from './subject';
