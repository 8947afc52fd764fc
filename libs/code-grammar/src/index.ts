export {
  CODE_FORMATS,
  type CodeFields,
  type CodeFormat,
  type CodeSegment,
  type ExerciseStyle,
  type FieldName,
  type FutureMonth,
  type LongFields,
  type OptionType,
  type PremiumStyle,
  type Settlement,
  type ShortFields,
  type TradingMode,
  type TwelveFields,
} from './fields';
export { cutCode, formatCode, refuseField } from './format-code';
export { formatUnderlying, parseUnderlying, type UnderlyingFields } from './formats/underlying';
export { parseCode } from './parse-code';
