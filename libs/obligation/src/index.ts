export { SINGLE_CLEARING_BEGINS } from 'kopeck/internal/calendar';
export { ContractDays } from './days';
export { moneyRulesOf } from './money-rules';
export {
  type Clearing,
  type Money,
  NO_PARTY,
  Obligation,
  type ObligationKind,
  type Occasion,
  type Party,
} from './obligation';
export { parsePrice, parseRate, parseSignedPrice, warnIfOffTick } from './prices';
export { contractsInWords, countOf, isQuantity, MAX_QUANTITY, parseQuantity } from './quantity';
export { readRate } from './rates';
export { requireTerms } from './required-terms';
export { readSubject, type Subject } from './subject';
export {
  type Pricer,
  type RateSource,
  type Valuation,
  valuationIfKnown,
  valuationOf,
} from './valuation';
