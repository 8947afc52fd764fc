export { diagnoseFuture, refuseFutureYear } from './diagnose-future';
export { formatShortFuture, parseFutureCode } from './formats/future';
