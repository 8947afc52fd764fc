export { diagnoseFuture, refuseFutureYear } from './diagnose-future';
export {
  type DatedFutureFields,
  formatShortFuture,
  type FutureFields,
  parseFutureCode,
} from './formats/future';
