export { moneyAssumptionOf } from './families/money-assumption';
export { wordsOf } from './families/registry';
export { isFutureCode } from './futures/place-future';
export type { Nature } from './reference/asset';
export { namesOf, natureOf } from './reference/asset-of';
export { describeFuture, segmentsOfFuture } from './wording/future-words';
