import { parseDate, type PlainDate } from 'kopeck/calendar';
import type { Context, TermsInput } from 'kopeck/contracts';
import type { DecimalInput } from 'kopeck/decimal';
import type { Figure } from 'kopeck/formula';
import {
  parsePrice,
  parseQuantity,
  type RateSource,
  readRate,
  readSubject,
  type Subject,
} from 'kopeck/obligation';
import { quote, type Report, type Result } from 'kopeck/outcome';
import { type MarginEdition, readEdition } from 'kopeck/premium';
import { parseUnderlyingPrice } from './underlying-price';

export interface ExerciseInput {
  readonly code: string;
  /** Above zero for a holder. */
  readonly quantity: number;
  /** Leave it out for the expiry. With a day before that, all of `quantity` is exercised early. */
  readonly date?: string | null;
  /** A year digit is read near this day, or else near `date` or `terms.lastTradingDay`. */
  readonly asOf?: string | null;
  /** What the strike is compared with. Only an early exercise can do without it. */
  readonly underlyingPrice?: DecimalInput | null;
  /** The price from which a margined option is marked to zero. */
  readonly referencePrice?: DecimalInput | null;
  readonly usdRate?: DecimalInput | null;
  /** How many of a long margined position the holder declines to exercise. */
  readonly refused?: number | null;
  /** How many of a short margined position were exercised against the writer. */
  readonly assigned?: number | null;
  readonly edition?: MarginEdition | null;
  readonly terms?: TermsInput | null;
}

/** An input as far as it could be read: a field is null if left out, and undefined if refused. */
export interface ExerciseRequest {
  readonly subject: Subject | undefined;
  readonly quantity: number | undefined;
  readonly date: PlainDate | undefined;
  /** Undefined while either date is. */
  readonly isEarly: boolean | undefined;
  readonly underlyingPrice: Figure | null | undefined;
  readonly referencePrice: Figure | null | undefined;
  readonly rate: RateSource;
  readonly refused: number | null | undefined;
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

  const asOf = input.asOf ?? input.date ?? input.terms?.lastTradingDay;
  const subject = readSubject(input, asOf, context, report);
  const quantity = report.take(parseQuantity(input.quantity), ['quantity']);
  const givenDate = optional('date', input.date, parseDate);
  optional('asOf', input.asOf, parseDate);

  const lastDay = subject?.days.requireLastTradingDay(['code']);
  const date =
    givenDate === null ? lastDay : givenDate && subject?.days.requireOpen(givenDate, ['date']);
  return {
    subject,
    quantity,
    date,
    isEarly: date && lastDay && date < lastDay,
    underlyingPrice: optional('underlyingPrice', input.underlyingPrice, (price) =>
      parseUnderlyingPrice(price, subject),
    ),
    referencePrice: optional('referencePrice', input.referencePrice, parsePrice),
    rate: readRate(input.usdRate, ['usdRate'], report)(date),
    refused: readCount('refused', input.refused, report),
    assigned: readCount('assigned', input.assigned, report),
    edition: readEdition(input.edition, report),
  };
}

function readCount(
  name: string,
  input: number | null | undefined,
  report: Report,
): number | null | undefined {
  if (input == null) return null;
  if (Number.isInteger(input) && input >= 0) return input;
  const message = `${quote(input)} is not a number of contracts. Give a whole number with no sign.`;
  return report.error('INVALID_INPUT', [name], message);
}
