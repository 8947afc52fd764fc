import { parseDate, type PlainDate } from 'kopeck/calendar';
import { parseUnderlying, type UnderlyingFields } from 'kopeck/code-grammar';
import {
  type Decimal,
  type DecimalInput,
  formatDecimal,
  parseDecimal,
  parsePositiveDecimal,
} from 'kopeck/decimal';
import { failure, parseChoice, quote, Report, type Result, success } from 'kopeck/outcome';

const CURRENCIES = ['RUB', 'USD', 'EUR', 'CNY', 'HKD', 'CAD', 'CHF', 'GBP', 'JPY', 'TRY'] as const;
export type Currency = (typeof CURRENCIES)[number];

/** The parameters that turn a price into money. */
export interface Terms {
  /** R, the least change of the price. */
  readonly minStep: string;
  /** W, what that change is worth, in `stepValueCurrency`. */
  readonly stepValue: string;
  readonly stepValueCurrency: Currency;
  readonly settlementCurrency: Currency;
  /** How many securities the price and the strike are quoted for. */
  readonly lotCoeff: string | null;
}

/** As much of the terms as anyone has told. */
export type KnownTerms = { readonly [Name in keyof Terms]?: NonNullable<Terms[Name]> };

/** An asset's parameters. What is left out keeps its value from reference data. */
export interface ParametersInput {
  readonly minStep?: DecimalInput | null;
  /** Given without `stepValueCurrency`, it is taken to need no conversion. */
  readonly stepValue?: DecimalInput | null;
  readonly stepValueCurrency?: string | null;
  readonly settlementCurrency?: string | null;
  readonly lotCoeff?: DecimalInput | null;
}

/** Parameters, and what the exchange has decided under a specification's special conditions. */
export interface TermsInput extends ParametersInput {
  readonly strike?: DecimalInput | null;
  readonly underlying?: string | null;
  readonly lastTradingDay?: string | null;
  readonly settlementDate?: string | null;
}

/** A `TermsInput` that has been read. A field that was not given is absent. */
export interface Amendment extends KnownTerms {
  readonly strike?: string;
  readonly underlying?: UnderlyingFields;
  readonly lastTradingDay?: PlainDate;
  readonly settlementDate?: PlainDate;
}

const asText = (result: Result<Decimal>): Result<string> =>
  result.ok ? success(formatDecimal(result.value)) : result;

const readPositive = (input: DecimalInput): Result<string> => asText(parsePositiveDecimal(input));
const readCurrency = (input: string): Result<Currency> => parseChoice(input, CURRENCIES);

/** Reads a future's or an asset's code as people type it. */
export function readUnderlying(input: string): Result<UnderlyingFields> {
  const underlying = parseUnderlying(input);
  if (underlying) return success(underlying);
  const message = `${quote(input)} is neither a future, such as RTS-12.26, nor an asset's code, such as SBER.`;
  return failure('INVALID_INPUT', message);
}

const READERS: {
  readonly [Name in keyof Amendment]-?: (input: never) => Result<NonNullable<Amendment[Name]>>;
} = {
  minStep: readPositive,
  stepValue: readPositive,
  stepValueCurrency: readCurrency,
  settlementCurrency: readCurrency,
  lotCoeff: readPositive,
  strike: (input: DecimalInput) => asText(parseDecimal(input)),
  underlying: readUnderlying,
  lastTradingDay: parseDate,
  settlementDate: parseDate,
};

/** Reads every given field. A misspelt one is an error, as it would otherwise change nothing. */
export function parseTerms(input: TermsInput): Result<Amendment> {
  const report = new Report();
  const names = Object.keys(READERS) as (keyof Amendment)[];
  const amendment: Record<string, unknown> = {};
  for (const [key, value] of Object.entries(input)) {
    if (value == null) continue;
    const name = report.take(parseChoice(key, names));
    if (name) amendment[name] = report.take<unknown>(READERS[name](value as never), [name]);
  }
  return report.finish(amendment);
}

/** Lays one set of terms over another. A new step value does not inherit the old one's currency. */
export function overlay<T extends KnownTerms>(known: T, given: T): T {
  const isRevalued = given.stepValue !== undefined && given.stepValueCurrency === undefined;
  return isRevalued ? { ...known, ...given, stepValueCurrency: undefined } : { ...known, ...given };
}

/** Null until both the step and its value are known: neither is ever guessed. */
export function completeTerms(known: KnownTerms): Terms | null {
  const { minStep, stepValue, settlementCurrency = 'RUB', lotCoeff = null } = known;
  if (minStep === undefined || stepValue === undefined) return null;
  const { stepValueCurrency = settlementCurrency } = known;
  return Object.freeze({ minStep, stepValue, stepValueCurrency, settlementCurrency, lotCoeff });
}
