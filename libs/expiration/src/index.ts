export { cashSettlementOf, type Fixing, fixingOf } from './cash-settlement';
export { computeExercise, type Exercise } from './compute-exercise';
export { type Delivery, deliveryOf } from './delivery';
export type { ExerciseInput } from './exercise-input';
export {
  allowEarlyExercise,
  type Elections,
  exercisedAtExpiry,
  refuseElection,
  warnIfExerciseAssumed,
} from './exercised-count';
export { gainOf, type Moneyness, moneynessOf } from './moneyness';
export { parseUnderlyingPrice } from './underlying-price';
