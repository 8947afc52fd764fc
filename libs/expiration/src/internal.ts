export { needsUnderlyingPrice, settlementTermsOf } from './cash-settlement';
export { futureUnknown } from './delivery';
export { checkUnderlyingPrice } from './underlying-price';
