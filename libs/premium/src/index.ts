export { computePremium, type Premium, type PremiumInput } from './compute-premium';
export {
  computeVariationMargin,
  type DayClearingInput,
  type VariationMargin,
  type VariationMarginInput,
} from './compute-variation-margin';
export {
  type MarginEdition,
  Margining,
  type MarginLeg,
  readEdition,
  warnIfEditionBorrowed,
} from './margin';
export { premiumOf, type Trade } from './premium';
