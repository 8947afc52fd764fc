export { needsUnderlyingPrice, settlementTermsOf } from './cash-settlement';
export { checkUnderlyingPrice } from './underlying-price';
