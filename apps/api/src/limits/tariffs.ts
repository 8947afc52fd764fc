import { daysBetween, parsePeriod } from 'kopeck/calendar';
import { countStrikes } from 'kopeck/contracts';
import { LIMITS } from './limits';
import { enforce } from './refusal';

/** A field's arguments as they were sent, right or wrong. */
export type Arguments = Readonly<Record<string, unknown>>;

/** The lengths of lists by `Type.field`, and other counts that a tariff uses. */
export type Sizes = Readonly<Record<string, number | undefined>>;

interface Tariff {
  /** What the arguments tell of the sizes here and below. */
  readonly sizes?: (args: Arguments) => Sizes;
  /** The list's length, if no size says otherwise. */
  readonly length?: number;
  /** The work, or the text, of each value or item. */
  readonly each?: number;
  /** The work of the field as a whole. */
  readonly work?: (sizes: Sizes) => number;
}

export const CHARACTERS_PER_UNIT = 24;

const recordOf = (value: unknown): Arguments =>
  typeof value === 'object' && value !== null ? (value as Arguments) : {};

/** GraphQL takes a single value for a list of one. */
const lengthOf = (value: unknown): number => (Array.isArray(value) ? value.length : 1);

/** Wrong arguments cost nothing, as they give nothing. */
function daysOf({ from, to }: Arguments): number {
  const period = parsePeriod({ from: from as string, to: to as string });
  return period.ok ? daysBetween(period.value.from, period.value.to) + 1 : 0;
}

function optionsOf({ strikes, type }: Arguments): number {
  const { from, to, step } = recordOf(strikes) as Record<string, string>;
  const count = countStrikes({ from: from ?? '', to: to ?? '', step: step ?? '' });
  return count.ok ? count.value * (type == null ? 2 : 1) : 0;
}

function codesOf({ codes }: Arguments): number {
  enforce(lengthOf(codes), LIMITS.codes, 'codes in one call', 'Send them in parts.');
  return lengthOf(codes);
}

const rowsOf = (input: unknown): number =>
  Object.values(recordOf(input)).reduce<number>((sum, value) => sum + lengthOf(value), 0);

/** A list that is priced only once its resolver knows how long it is. */
const LATER: Tariff = { length: 0 };
const MANY_PROBLEMS: Tariff = { length: 1000 };
const NAME: Tariff = { work: ({ nameLength = 0 }) => Math.floor(nameLength / CHARACTERS_PER_UNIT) };

const BY_FIELD: Readonly<Record<string, Tariff>> = {
  'Query.decodeAll': { sizes: (args) => ({ 'Query.decodeAll': codesOf(args) }), each: 40 },
  'Query.calendar': {
    sizes: (args) => ({ 'CalendarResult.days': daysOf(args) }),
    work: (sizes) => 10 * (sizes['CalendarResult.days'] ?? 0),
  },
  'Query.series': {
    sizes: ({ input }) => ({ days: daysOf(recordOf(input)), rows: rowsOf(input) }),
    work: ({ days = 0, rows = 0 }) => 40 * days + 100 * rows,
  },
  'Query.assets': { length: 1000 },
  'Mutation.clearBook': {
    sizes: ({ input }) => ({ days: daysOf(recordOf(input)), rows: rowsOf(input) }),
    work: ({ days = 0, rows = 0, positionDays = 0 }) => 10 * days + 8 * rows + 3 * positionDays,
  },

  'SeriesResult.series': LATER,
  'Series.options': {
    sizes: (args) => ({ 'Series.options': optionsOf(args) }),
    work: () => 300,
    each: 20,
  },
  'BookPayload.obligations': LATER,
  'BookPayload.totals': LATER,
  'BookPayload.deliveries': LATER,
  'BookPayload.positions': LATER,
  'Obligation.steps': { each: 10 },
  'Contract.segments': { length: 7, each: 10 },
  '__Schema.types': { length: 100 },

  'ContractResult.errors': { length: 1 },
  'ContractResult.warnings': { length: 3 },
  'SeriesResult.errors': MANY_PROBLEMS,
  'SeriesResult.warnings': MANY_PROBLEMS,
  'BookPayload.errors': MANY_PROBLEMS,
  'BookPayload.warnings': MANY_PROBLEMS,

  // Long texts.
  'Problem.message': { each: 10 },
  'Warning.message': { each: 10 },
  'Contract.description': { each: 15 },
  'Segment.meaning': { each: 3 },
  'Step.label': { each: 2 },
  'Step.formula': { each: 3 },
  'Step.specification': { each: 4 },
  ...Object.fromEntries(
    ['Obligation', 'Total', 'Delivery', 'Position'].flatMap((type) => [
      [`${type}.account`, NAME],
      [`${type}.client`, NAME],
    ]),
  ),
};

/** What fields cost beyond the one unit that each does, by `Type.field`. */
export const TARIFFS: ReadonlyMap<string, Tariff> = new Map(Object.entries(BY_FIELD));
