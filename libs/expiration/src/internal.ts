export { needsUnderlyingPrice } from './cash-settlement';
export { futureUnknown } from './delivery';
export { doubtReferencePrice } from './doubts';
export { checkUnderlyingPrice } from './underlying-price';
