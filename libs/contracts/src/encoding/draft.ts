import { parseDate, type PlainDate } from 'kopeck/calendar';
import {
  CODE_FORMATS,
  type CodeFormat,
  type ExerciseStyle,
  type OptionType,
  type PremiumStyle,
  type Settlement,
  type TradingMode,
  type UnderlyingFields,
} from 'kopeck/code-grammar';
import { type DecimalInput, formatDecimal, parseDecimal } from 'kopeck/decimal';
import { parseChoice, type Report } from 'kopeck/outcome';
import { readUnderlying } from '../terms';

export interface EncodeInput {
  readonly format: CodeFormat;
  /** What the option is on: `BR-7.21`, `GAZP`, or a twelve-character code's prefix, as `UR2`. */
  readonly underlying: string;
  readonly lastTradingDay: string;
  /** CALL by default. */
  readonly type?: OptionType | null;
  /** Only a twelve-character format can do without one, and then writes 00000. */
  readonly strike?: DecimalInput | null;
  /** This and the rest default to what the family's specification provides. */
  readonly style?: ExerciseStyle | null;
  readonly premiumStyle?: PremiumStyle | null;
  readonly settlement?: Settlement | null;
  readonly tradingMode?: TradingMode | null;
}

/** An `EncodeInput` that has been read, but not yet fitted to its format. */
export interface Draft {
  readonly format: CodeFormat;
  readonly underlying: UnderlyingFields;
  readonly date: PlainDate;
  readonly strike: string;
  readonly type: OptionType;
  readonly style?: ExerciseStyle;
  readonly premiumStyle?: PremiumStyle;
  readonly settlement?: Settlement;
  readonly tradingMode?: TradingMode;
}

export const OPTION_TYPES: readonly OptionType[] = ['CALL', 'PUT'];

export function readDraft(input: EncodeInput, report: Report): Draft | undefined {
  const choose = <T extends string>(
    name: keyof EncodeInput,
    choices: readonly T[],
  ): T | undefined =>
    input[name] == null ? undefined : report.take(parseChoice(input[name], choices), [name]);

  const format = report.take(parseChoice(input.format, CODE_FORMATS), ['format']);
  const underlying = report.take(readUnderlying(input.underlying), ['underlying']);
  const date = report.take(parseDate(input.lastTradingDay), ['lastTradingDay']);
  const strike =
    input.strike == null && format?.startsWith('MOEX')
      ? report.error('INVALID_INPUT', ['strike'], `A ${format} code holds a strike. Give one.`)
      : report.take(parseDecimal(input.strike ?? 0), ['strike']);
  const choices = {
    type: choose('type', OPTION_TYPES) ?? 'CALL',
    style: choose<ExerciseStyle>('style', ['AMERICAN', 'EUROPEAN']),
    premiumStyle: choose<PremiumStyle>('premiumStyle', ['UPFRONT', 'MARGINED']),
    settlement: choose<Settlement>('settlement', ['CASH', 'DELIVERY']),
    tradingMode: choose<TradingMode>('tradingMode', ['MAIN_OR_RFQ', 'NEGOTIATED']),
  };
  if (!format || !underlying || !date || !strike || report.hasErrors) return undefined;
  return { format, underlying, date, strike: formatDecimal(strike), ...choices };
}
