import { parseDate, type PlainDate } from 'kopeck/calendar';
import type { Context, Contract, TermsInput } from 'kopeck/contracts';
import type { DecimalInput } from 'kopeck/decimal';
import type { Figure } from 'kopeck/formula';
import {
  parsePriceOf,
  readDatedSubject,
  readRates,
  warnIfMoveUnlikely,
  warnIfPriceUnlikely,
  withoutEchoes,
} from 'kopeck/internal/obligation';
import {
  type Clearing,
  Obligation,
  parseQuantity,
  type RateSource,
  SINGLE_CLEARING_BEGINS,
  valuationOf,
} from 'kopeck/obligation';
import { type Path, Report, type Result } from 'kopeck/outcome';
import {
  type MarginEdition,
  Margining,
  type MarginLeg,
  readEdition,
  warnIfEarlyMargin,
  warnIfEditionBorrowed,
} from './margin';
import * as reasons from './margin-reasons';

export interface VariationMarginInput {
  readonly code: string;
  /** The trading day. A code's year digit is read as a year near it. */
  readonly date: string;
  /** Above zero for a holder. */
  readonly quantity: number;
  /** Yesterday's settlement price, or the price of the trade if it was made today. */
  readonly referencePrice: DecimalInput;
  readonly settlementPrice: DecimalInput;
  readonly usdRate?: DecimalInput | null;
  /** Roubles for one unit of the step's currency, whichever that is. */
  readonly rate?: DecimalInput | null;
  /** For days up to 2026-03-20, when the exchange also cleared at midday. */
  readonly dayClearing?: DayClearingInput | null;
  readonly edition?: MarginEdition | null;
  readonly terms?: TermsInput | null;
}

export interface DayClearingInput {
  readonly settlementPrice: DecimalInput;
  /** The midday rate. The evening's does not stand in for it. */
  readonly usdRate?: DecimalInput | null;
  /** Roubles for one unit of the step's currency, whichever that is. */
  readonly rate?: DecimalInput | null;
}

export interface VariationMargin {
  /** The evening's payment, preceded by the midday one if `dayClearing` is given. */
  readonly obligations: readonly Obligation[];
}

/** One day's variation margin on a position in a margined option. */
export function computeVariationMargin(
  input: VariationMarginInput,
  context: Context = {},
): Result<VariationMargin> {
  const report = new Report();
  const obligations = marginFor(input, context, report);
  return withoutEchoes(report.finish(obligations && { obligations }));
}

function marginFor(
  input: VariationMarginInput,
  context: Context,
  report: Report,
): Obligation[] | undefined {
  const subject = readDatedSubject(input, input.date ?? '', context, report);
  const givenDate = report.take(parseDate(input.date), ['date']);
  const isUpfront = subject?.rules.premiumStyle === 'UPFRONT';
  const days = isUpfront ? undefined : subject?.days;
  const date =
    givenDate &&
    days &&
    (days.movedExecutionOn(givenDate) ?? days.tradingDayOf(givenDate, ['date']));
  const day = date ?? givenDate;
  const contract = subject?.on(day);
  const quantity = report.take(parseQuantity(input.quantity), ['quantity']);
  const from = readPrice(input.referencePrice, contract, ['referencePrice'], report);
  const evening = readClearing(input, contract, date, [], report);
  const edition = readEdition(input.edition, report);
  const midday =
    input.dayClearing && readClearing(input.dayClearing, contract, date, ['dayClearing'], report);
  if (!subject || !contract) return undefined;

  const { rules } = subject;
  if (rules.premiumStyle === 'UPFRONT' || !days) {
    return report.error('NOT_ALLOWED', ['code'], reasons.noMargin(contract));
  }
  warnIfEditionBorrowed(edition, contract, rules, report);
  const valuation = valuationOf(contract, evening.rate, report);
  const since = SINGLE_CLEARING_BEGINS;
  const middayValuation =
    midday && day && day >= since
      ? report.error('NOT_ALLOWED', ['dayClearing'], reasons.noMidday({ since }))
      : midday && valuationOf(contract, midday.rate, report);
  const dueDate = date && days.dueDate(date);
  const to = evening.price;
  if (!date || !dueDate || !quantity || !from || !to || !valuation) return undefined;

  warnIfEarlyMargin(date, ['date'], report);
  if (date !== days.executionDay) {
    warnIfMoveUnlikely({ from, to }, contract, suspectOf(from, evening.path), report);
  } else if (!to.value.isZero()) {
    report.warn('RULE_ASSUMED', reasons.NOT_ZERO, evening.path);
  }

  const leg: MarginLeg = { origin: 'HELD', quantity, from, to };
  const wholeDay = new Margining(valuation, rules, edition);
  const occasion = { contract, date, dueDate, currency: valuation.currency };
  const owe = (amount: Figure, clearing: Clearing): Obligation =>
    new Obligation('VARIATION_MARGIN', { ...occasion, clearing }, amount);
  if (!midday?.price || !middayValuation) return [owe(wholeDay.forPosition(leg), 'EVENING')];

  report.warn('RULE_ASSUMED', reasons.MIDDAY_ASSUMED, ['dayClearing']);
  const morning = { ...leg, to: midday.price };
  warnIfMoveUnlikely(morning, contract, suspectOf(from, midday.path), report);
  const noon = new Margining(middayValuation, rules, edition);
  const first = noon.perContract(morning, reasons.MIDDAY_STEP);
  const rest = wholeDay
    .perContract(leg, reasons.WHOLE_DAY_STEP)
    .minus(first)
    .step(reasons.EVENING_STEP, { ...rules.clauses.formula, clause: null });
  return [
    owe(noon.forPosition(leg, first), 'MIDDAY'),
    owe(wholeDay.forPosition(leg, rest), 'EVENING'),
  ];
}

interface ClearingQuotes {
  readonly price: Figure | undefined;
  /** Where the price stands in the input. */
  readonly path: Path;
  readonly rate: RateSource;
}

function readClearing(
  input: DayClearingInput,
  contract: Contract | undefined,
  date: PlainDate | undefined,
  at: Path,
  report: Report,
): ClearingQuotes {
  const path = [...at, 'settlementPrice'];
  const price = readPrice(input.settlementPrice, contract, path, report);
  return { price, path, rate: readRates(input, at, report)(date) };
}

function readPrice(
  input: DecimalInput,
  contract: Contract | undefined,
  path: Path,
  report: Report,
): Figure | undefined {
  const price = report.take(parsePriceOf(input, contract), path);
  if (price && contract) warnIfPriceUnlikely(price, contract, path, report);
  return price;
}

/** Which of a move's two prices to point at. */
function suspectOf(from: Figure, toPath: Path): Path {
  return from.value.isZero() ? ['referencePrice'] : toPath;
}
