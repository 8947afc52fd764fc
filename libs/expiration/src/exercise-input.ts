import { parseDate, type PlainDate } from 'kopeck/calendar';
import type { Context, TermsInput } from 'kopeck/contracts';
import type { DecimalInput } from 'kopeck/decimal';
import type { Figure } from 'kopeck/formula';
import { parsePriceOf, readDatedSubject, readRates } from 'kopeck/internal/obligation';
import { type ContractDays, parseQuantity, type RateSource, type Subject } from 'kopeck/obligation';
import { failure, type Report, type Result, success } from 'kopeck/outcome';
import { type MarginEdition, readEdition } from 'kopeck/premium';
import { notACount } from './exercise-reasons';
import { parseUnderlyingPrice } from './underlying-price';

export interface ExerciseInput {
  readonly code: string;
  /** Above zero for a holder. It is the position on the day itself, after any split. */
  readonly quantity: number;
  /** Leave it out for the expiry. With a day before that, all of `quantity` is exercised early. */
  readonly date?: string | null;
  /** A year digit is read near this day, or else near `date`, a date in `terms`, or the context's `today`. */
  readonly asOf?: string | null;
  /** What the strike is compared with. Only an early exercise can do without it. */
  readonly underlyingPrice?: DecimalInput | null;
  /** The price from which a margined option is marked to zero. */
  readonly referencePrice?: DecimalInput | null;
  readonly usdRate?: DecimalInput | null;
  /** Roubles for one unit of the step's currency, whichever that is. */
  readonly rate?: DecimalInput | null;
  /** How many of a long margined position the holder declines to exercise. */
  readonly refused?: number | null;
  /** How many of a long margined position the holder exercises at the expiry, whatever the price. */
  readonly demanded?: number | null;
  /** How many of a short margined position were exercised against the writer. */
  readonly assigned?: number | null;
  readonly edition?: MarginEdition | null;
  readonly terms?: TermsInput | null;
}

/** An input as far as it could be read: a field is null if left out, and undefined if refused. */
export interface ExerciseRequest {
  /** With the contract as it stands on `date`. */
  readonly subject: Subject | undefined;
  readonly quantity: number | undefined;
  readonly date: PlainDate | undefined;
  /** Undefined while either date is. */
  readonly isEarly: boolean | undefined;
  readonly underlyingPrice: Figure | null | undefined;
  readonly referencePrice: Figure | null | undefined;
  readonly rate: RateSource;
  readonly refused: number | null | undefined;
  readonly demanded: number | null | undefined;
  readonly assigned: number | null | undefined;
  readonly edition: MarginEdition;
}

export function readExercise(
  input: ExerciseInput,
  context: Context,
  report: Report,
): ExerciseRequest {
  const optional = <In, Out>(
    name: keyof ExerciseInput,
    value: In | null | undefined,
    parse: (value: In) => Result<Out>,
  ): Out | null | undefined => (value == null ? null : report.take(parse(value), [name]));

  const { lastTradingDay, executionDate } = input.terms ?? {};
  const otherDate = input.date ?? lastTradingDay ?? executionDate;
  const asOf = input.asOf ?? (otherDate == null ? context.today : null);
  const dated = readDatedSubject(input, asOf ?? otherDate, context, report);
  const quantity = report.take(parseQuantity(input.quantity), ['quantity']);
  const givenDate = optional('date', input.date, parseDate);
  optional('asOf', asOf, parseDate);

  const { date, isEarly } = dated ? dayOf(givenDate, dated.days) : {};
  const subject = dated && { ...dated, contract: dated.on(date) };
  return {
    subject,
    quantity,
    date,
    isEarly,
    underlyingPrice: optional('underlyingPrice', input.underlyingPrice, (price) =>
      parseUnderlyingPrice(price, subject),
    ),
    referencePrice: optional('referencePrice', input.referencePrice, (price) =>
      parsePriceOf(price, subject?.contract),
    ),
    rate: readRates(input, [], report)(date),
    refused: optional('refused', input.refused, parseCount),
    demanded: optional('demanded', input.demanded, parseCount),
    assigned: optional('assigned', input.assigned, parseCount),
    edition: readEdition(input.edition, report),
  };
}

/** The expiry needs a firm date. An exercise that is sure to be early does not. */
function dayOf(
  given: PlainDate | null | undefined,
  days: ContractDays,
): Partial<Pick<ExerciseRequest, 'date' | 'isEarly'>> {
  const { executionDay, haltedDay, mayEndFrom = haltedDay } = days;
  if (given && mayEndFrom && given < mayEndFrom) {
    const date = days.requireOpen(given, ['date']);
    return { date, isEarly: date ? true : undefined };
  }
  if (!executionDay) {
    days.requireLastTradingDay(['code']);
    return { date: given && !haltedDay ? days.requireOpen(given, ['date']) : undefined };
  }
  const date =
    given === null
      ? executionDay
      : given && (days.movedExecutionOn(given) ?? days.requireOpen(given, ['date']));
  return { date, isEarly: date ? date < executionDay : undefined };
}

function parseCount(value: number): Result<number> {
  return Number.isInteger(value) && value >= 0
    ? success(value)
    : failure('INVALID_INPUT', notACount({ value }));
}
