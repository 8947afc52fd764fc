import { parseDate, type PlainDate, SUPPORTED_YEARS, yearMonthOf } from 'kopeck/calendar';
import {
  CODE_FORMATS,
  type CodeFormat,
  type ExerciseStyle,
  type OptionType,
  type PremiumStyle,
  type Settlement,
  type TradingMode,
} from 'kopeck/code-grammar';
import { type DecimalInput, formatDecimal } from 'kopeck/decimal';
import { parseOnStep } from 'kopeck/internal/decimal';
import { parseChoice, type Report } from 'kopeck/outcome';
import type { ReferenceData } from '../reference/reference-data';
import { strikeMissing } from './reasons';
import { findUnderlying, type Underlying } from './underlying';

export interface EncodeInput {
  readonly format: CodeFormat;
  /** What the option is on: `BR-7.21`, `SRH5`, `GAZP`, or a twelve-character code's prefix, as `UR2`. */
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
export interface Draft extends Underlying {
  readonly format: CodeFormat;
  readonly date: PlainDate;
  readonly strike: string;
  readonly type: OptionType;
  readonly style?: ExerciseStyle;
  readonly premiumStyle?: PremiumStyle;
  readonly settlement?: Settlement;
  readonly tradingMode?: TradingMode;
}

export const OPTION_TYPES: readonly OptionType[] = ['CALL', 'PUT'];

/** With a bad date the underlying is still checked, in a year that fits any digit. */
const MIDDLE_YEAR = SUPPORTED_YEARS.first + 10;

export function readDraft(
  input: EncodeInput,
  data: ReferenceData,
  report: Report,
): Draft | undefined {
  const choose = <T extends string>(
    name: keyof EncodeInput,
    choices: readonly T[],
  ): T | undefined =>
    input[name] == null ? undefined : report.take(parseChoice(input[name], choices), [name]);

  const format = report.take(parseChoice(input.format, CODE_FORMATS), ['format']);
  const day = parseDate(input.lastTradingDay);
  const year = day.ok ? yearMonthOf(day.value).year : MIDDLE_YEAR;
  const found = findUnderlying(input.underlying, format ?? 'MOEX_LONG', year, data);
  const underlying = report.take(day.ok ? found : { ...found, warnings: [] }, ['underlying']);
  const date = report.take(day, ['lastTradingDay']);
  const strike =
    input.strike == null && format?.startsWith('MOEX')
      ? report.error('INVALID_INPUT', ['strike'], strikeMissing({ format }))
      : report.take(parseOnStep(input.strike ?? 0, underlying?.asset.knownTerms.minStep), [
          'strike',
        ]);
  const choices = {
    type: choose('type', OPTION_TYPES) ?? 'CALL',
    style: choose<ExerciseStyle>('style', ['AMERICAN', 'EUROPEAN']),
    premiumStyle: choose<PremiumStyle>('premiumStyle', ['UPFRONT', 'MARGINED']),
    settlement: choose<Settlement>('settlement', ['CASH', 'DELIVERY']),
    tradingMode: choose<TradingMode>('tradingMode', ['MAIN_OR_RFQ', 'NEGOTIATED']),
  };
  if (!format || !underlying || !date || !strike || report.hasErrors) return undefined;
  return { format, ...underlying, date, strike: formatDecimal(strike), ...choices };
}
