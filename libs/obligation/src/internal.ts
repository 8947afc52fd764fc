export { parsePriceOf, parseSignedPriceOf, warnIfRateUnlikely } from './prices';
export { LIKELY_STRIKES, warnIfPriceUnlikely } from './option-price';
