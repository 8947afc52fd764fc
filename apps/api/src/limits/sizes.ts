import { daysBetween, parsePeriod } from 'kopeck/calendar';
import type { BookSize } from 'kopeck/clearing';
import { countStrikes, type StrikeRange } from 'kopeck/contracts';
import { enforce } from './refusal';

/** A field's arguments, as its resolver will get them. */
export type Arguments = Readonly<Record<string, unknown>>;

/** The lengths of lists by `Type.field`, and other counts that a tariff uses. */
export type Sizes = Readonly<Record<string, number | undefined>>;

/** Wrong arguments cost nothing, as they give nothing. */
export function daysOf({ from, to }: Arguments): number {
  const period = parsePeriod({ from: from as string, to: to as string });
  return period.ok ? daysBetween(period.value.from, period.value.to) + 1 : 0;
}

export function strikesOf({ strikes }: Arguments): number {
  const count = strikes ? countStrikes(strikes as StrikeRange) : undefined;
  return count?.ok ? count.value : 0;
}

export function codesOf({ codes }: Arguments): number {
  const { length } = codes as readonly string[];
  enforce(length, 'codes');
  return length;
}

/** The days of an input's period, and the rows of all its lists. */
export function sizesOfInput(input: unknown): Sizes {
  return { days: daysOf(input as Arguments), rows: rowsOf(input as Arguments) };
}

function rowsOf(input: Arguments): number {
  const lists = Object.values(input).filter((value) => Array.isArray(value));
  return lists.reduce((sum, { length }) => sum + length, 0);
}

/** What is known of a statement once its book has been read. */
export function sizesOfBook(size: BookSize): Sizes {
  const { positionDays, futureDays, ownerDays, holdings, trades, instructions, nameLength } = size;
  // W, k, the closing price, the carried position's two lines and the sum.
  const stepsOfDay = 6;
  return {
    positionDays,
    nameLength,
    // Two for each trade and three for each exercise, on whichever days they fall.
    furtherSteps: 2 * trades + 3 * (instructions + holdings),
    'Obligation.steps': stepsOfDay,
    'FutureMargin.steps': stepsOfDay,
    'BookPayload.obligations': positionDays - futureDays,
    'BookPayload.futureMargins': futureDays,
    'BookPayload.totals': ownerDays,
    'BookPayload.deliveries': holdings + instructions,
    'BookPayload.positions': holdings,
  };
}
