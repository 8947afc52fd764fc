export {
  type Decimal,
  decimalOf,
  formatDecimal,
  formatMoney,
  round,
  roundQuotient,
} from './decimal';
export { type DecimalInput, parseDecimal, parsePositiveDecimal } from './parse-decimal';
