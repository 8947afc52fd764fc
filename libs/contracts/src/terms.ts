import { parseDate, type PlainDate } from 'kopeck/calendar';
import { parseUnderlying, type UnderlyingFields } from 'kopeck/code-grammar';
import {
  type Decimal,
  type DecimalInput,
  formatDecimal,
  parsePositiveDecimal,
} from 'kopeck/decimal';
import { parseOnStep, parseSmallDecimal, parseSmallPositive } from 'kopeck/internal/decimal';
import { defineReason } from 'kopeck/internal/outcome';
import { failure, parseChoice, type Path, Report, type Result, success } from 'kopeck/outcome';
import { CURRENCIES, type Currency } from './currencies';

export type { Currency };

/** The parameters that turn a price into money. */
export interface Terms {
  /** R, the least change of the price. */
  readonly minStep: string;
  /** W, what that change is worth, in `stepValueCurrency`. */
  readonly stepValue: string;
  readonly stepValueCurrency: Currency;
  readonly settlementCurrency: Currency;
  /** How many securities the price and the strike are quoted for. It is not the lot. */
  readonly lotCoeff: string | null;
}

/** As much of the terms as anyone has told. */
export type KnownTerms = { readonly [Name in keyof Terms]?: NonNullable<Terms[Name]> } & {
  /** A price in points that the exchange has set in place of the intrinsic value. */
  readonly fairValue?: string;
};

/** An asset's parameters. What is left out keeps its value from reference data. */
export interface ParametersInput {
  readonly minStep?: DecimalInput | null;
  /** Without `stepValueCurrency`, a value other than the known one is taken to need no conversion. */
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
  /** The day whose underlying price settles the option, if it is after the last trading day. */
  readonly executionDate?: string | null;
  /** When what arises at the expiry is due. */
  readonly settlementDate?: string | null;
  /** When an upfront premium is due, if it would usually be due before. */
  readonly premiumDueDate?: string | null;
  /** A price in points that stands in for an upfront option's intrinsic value. */
  readonly fairValue?: DecimalInput | null;
}

/** A `TermsInput` that has been read. A field that was not given is absent. */
export interface Amendment extends KnownTerms {
  readonly strike?: string;
  readonly underlying?: UnderlyingFields;
  readonly lastTradingDay?: PlainDate;
  readonly executionDate?: PlainDate;
  readonly settlementDate?: PlainDate;
  readonly premiumDueDate?: PlainDate;
}

const notAnUnderlying = defineReason(
  'NOT_AN_UNDERLYING',
  { value: 'input' },
  {
    EN: ({ value }) =>
      `${value} is neither a future, such as RTS-12.26, nor an asset's code, such as SBER.`,
    RU: ({ value }) =>
      `${value} — не фьючерс (например, RTS-12.26) и не код актива (например, SBER).`,
  },
);

const fairValueBelowZero = defineReason(
  'FAIR_VALUE_BELOW_ZERO',
  { value: 'input' },
  {
    EN: ({ value }) =>
      `${value} is below zero. A fair value is what one option is worth to its holder, in points.`,
    RU: ({ value }) =>
      `Значение ${value} меньше нуля. Справедливая стоимость — это стоимость одного опциона для Держателя, в пунктах.`,
  },
);

const asText = (result: Result<Decimal>): Result<string> =>
  result.ok ? success(formatDecimal(result.value)) : result;

const readStep = (input: DecimalInput): Result<string> => asText(parseSmallPositive(input));
const readCurrency = (input: string): Result<Currency> => parseChoice(input, CURRENCIES);

/** Reads a future's or an asset's code as people type it. */
export function readUnderlying(value: string): Result<UnderlyingFields> {
  const underlying = parseUnderlying(value);
  return underlying ? success(underlying) : failure('INVALID_INPUT', notAnUnderlying({ value }));
}

function readFairValue(value: DecimalInput): Result<string> {
  const result = parseSmallDecimal(value);
  return result.ok && result.value.isNegative()
    ? failure('INVALID_INPUT', fairValueBelowZero({ value }))
    : asText(result);
}

const READERS: {
  readonly [Name in keyof Amendment]-?: (input: never) => Result<NonNullable<Amendment[Name]>>;
} = {
  minStep: readStep,
  stepValue: readStep,
  stepValueCurrency: readCurrency,
  settlementCurrency: readCurrency,
  lotCoeff: (input: DecimalInput) => asText(parsePositiveDecimal(input)),
  strike: (input: DecimalInput) => asText(parseSmallDecimal(input)),
  underlying: readUnderlying,
  lastTradingDay: parseDate,
  executionDate: parseDate,
  settlementDate: parseDate,
  premiumDueDate: parseDate,
  fairValue: readFairValue,
};

/** Reads every given field. A misspelt one is an error, as it would otherwise change nothing. */
export function parseTerms(input: TermsInput): Result<Amendment> {
  const report = new Report();
  const amendment = readTerms(input, [], report);
  checkCommas(input, amendment.minStep, [], report);
  return report.finish(amendment);
}

/**
 * The fields that can be read; the others are reported. A strike of `3,512` passes here, as only
 * its contract's step tells whether thousands can be meant: see `checkCommas`.
 */
export function readTerms(input: TermsInput, path: Path, report: Report): Amendment {
  const names = Object.keys(READERS) as (keyof Amendment)[];
  const amendment: Record<string, unknown> = {};
  for (const [key, value] of Object.entries(input)) {
    if (value == null) continue;
    const name = report.take(parseChoice(key, names), path);
    const read = name && report.take<unknown>(READERS[name](value as never), [...path, name]);
    if (name && read !== undefined) amendment[name] = read;
  }
  return amendment;
}

/** Refuses the prices among the terms whose comma may mark thousands on this step. */
export function checkCommas(
  input: TermsInput,
  minStep: string | undefined,
  path: Path,
  report: Report,
): void {
  for (const name of ['strike', 'fairValue'] as const) {
    const price = input[name];
    if (price != null) report.take(parseOnStep(price, minStep), [...path, name]);
  }
}

/**
 * Lays one set of terms over another. A new step value does not inherit the old one's currency, but
 * one that is only restated keeps it: Brent's 0.1 is dollars, whoever writes it down.
 */
export function overlay<T extends KnownTerms>(known: T, given: T): T {
  const laid = { ...known, ...given };
  if (given.stepValue === undefined || given.stepValueCurrency !== undefined) return laid;
  const isRestated =
    given.stepValue === known.stepValue && (laid.settlementCurrency ?? 'RUB') === 'RUB';
  return { ...laid, stepValueCurrency: isRestated ? known.stepValueCurrency : undefined };
}

/** Null until both the step and its value are known: neither is ever guessed. */
export function completeTerms(known: KnownTerms): Terms | null {
  const { minStep, stepValue, settlementCurrency = 'RUB', lotCoeff = null } = known;
  if (minStep === undefined || stepValue === undefined) return null;
  const { stepValueCurrency = settlementCurrency } = known;
  return Object.freeze({ minStep, stepValue, stepValueCurrency, settlementCurrency, lotCoeff });
}

/** The fields that say what a price is worth, as against when and on what the option ends. */
export const PARAMETERS = [
  'minStep',
  'stepValue',
  'stepValueCurrency',
  'settlementCurrency',
  'lotCoeff',
] as const;

export function parametersOf(amendment: Amendment): KnownTerms {
  const names = [...PARAMETERS, 'fairValue'] as const;
  return Object.fromEntries(
    names.flatMap((name) => (amendment[name] ? [[name, amendment[name]]] : [])),
  );
}
