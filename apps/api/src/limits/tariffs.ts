import { LIGHT } from './limits';
import { type Arguments, codesOf, daysOf, type Sizes, sizesOfInput, strikesOf } from './sizes';

interface Tariff {
  /** What the arguments tell of the sizes here and below. */
  readonly sizes?: (args: Arguments) => Sizes;
  /** The most that the list can hold, where it cannot be counted and no size tells. */
  readonly length?: number;
  /** Items beyond that length, in all the field's lists together. */
  readonly further?: (sizes: Sizes) => number;
  /** The field has a resolver, but that only hands on its parent's property, which can be counted. */
  readonly isProperty?: true;
  /** The work, or the text, of each value or item. */
  readonly each?: number;
  /** The work of the field as a whole. */
  readonly work?: (sizes: Sizes) => number;
}

export const CHARACTERS_PER_UNIT = 24;

/** A field that needs a tariff and has none is priced so as to go to a worker. A test finds it. */
export const UNPRICED = { work: LIGHT.cost, length: 1000 } as const;

const fixed = (work: number): Tariff => ({ work: () => work });
const NAME: Tariff = { work: ({ nameLength = 0 }) => Math.floor(nameLength / CHARACTERS_PER_UNIT) };

const STEPS: Tariff = { length: 12, further: ({ furtherSteps = 0 }) => furtherSteps, each: 10 };

function clearingWork({ days = 0, rows = 0, positionDays = 0 }: Sizes): number {
  return 10 * days + 8 * rows + 3 * positionDays;
}

/**
 * Any amount or figure can differ, and the search for its causes is dear. Few do in a large book,
 * so the search is charged only as far as it takes to send the request to a worker.
 */
function comparingWork({ positionDays = 0, reported = 0 }: Sizes): number {
  const compared = positionDays + reported;
  return 4 * compared + Math.min(100 * compared, LIGHT.cost);
}

const BY_FIELD: Readonly<Record<string, Tariff>> = {
  // Root fields.
  'Query.decode': fixed(40),
  'Query.decodeFuture': fixed(40),
  'Query.encode': fixed(100),
  'Query.decodeAll': { sizes: (args) => ({ 'Query.decodeAll': codesOf(args) }), each: 40 },
  'Query.assets': { each: 5 },
  'Query.specifications': { each: 200 },
  'Query.calendar': {
    sizes: (args) => ({ 'CalendarResult.days': daysOf(args) }),
    work: (sizes) => 10 * (sizes['CalendarResult.days'] ?? 0),
  },
  'Query.series': {
    sizes: ({ input }) => sizesOfInput(input),
    work: ({ days = 0, rows = 0 }) => 40 * days + 100 * rows,
  },
  'Mutation.computePremium': fixed(200),
  'Mutation.computeVariationMargin': fixed(200),
  'Mutation.computeExercise': fixed(200),
  'Mutation.clearBook': {
    sizes: ({ input }) => sizesOfInput(input),
    work: clearingWork,
  },
  'Mutation.reconcile': {
    sizes({ input }) {
      const { book, reported } = input as { book: unknown; reported: unknown[] };
      return { ...sizesOfInput(book), reported: reported.length };
    },
    work: (sizes) => clearingWork(sizes) + comparingWork(sizes),
  },

  // Lists that a resolver makes, below the root.
  'Series.options': {
    sizes: (args) => ({ 'Series.options': strikesOf(args) * (args['type'] == null ? 2 : 1) }),
    work: () => 300,
    each: 20,
  },
  'Series.chain': { sizes: (args) => ({ 'ChainResult.rows': strikesOf(args) }), work: () => 300 },
  'ChainResult.rows': { each: 40 },
  'ChainResult.errors': { length: 3 },
  'ChainResult.warnings': { length: 3 },
  'Problem.path': { length: 6 },
  'Warning.path': { length: 6, isProperty: true },
  'Problem.details': { length: 8, isProperty: true },
  'Warning.details': { length: 8, isProperty: true },
  'Cause.details': { isProperty: true },
  'Step.details': { length: 4 },
  'Obligation.steps': STEPS,
  'FutureMargin.steps': STEPS,
  'Contract.segments': { length: 7, each: 10 },
  'Future.segments': { length: 3, each: 10 },
  'Future.shortSegments': { length: 3, each: 10 },

  // Computed values and long texts.
  'Problem.reason': {},
  'Warning.reason': {},
  'Cause.reason': {},
  'Step.reason': {},
  'Contract.identity': { each: 2 },
  'Future.description': { each: 15 },
  'Problem.message': { each: 10 },
  'Warning.message': { each: 10 },
  'Cause.message': { each: 10 },
  'Difference.message': { each: 15 },
  'Contract.description': { each: 15 },
  'Segment.meaning': { each: 3 },
  'Step.label': { each: 2 },
  'Step.formula': { each: 3 },
  'Step.specification': { each: 4 },
  'Formula.specification': { each: 4 },
  'Specification.title': { each: 4 },
  ...Object.fromEntries(
    ['Type', 'Field', 'InputValue', 'EnumValue', 'Directive'].map((type) => [
      `__${type}.description`,
      { each: 3 },
    ]),
  ),
  ...Object.fromEntries(
    ['Obligation', 'FutureMargin', 'Total', 'Delivery', 'Position', 'Difference'].flatMap(
      (type) => [
        [`${type}.account`, NAME],
        [`${type}.client`, NAME],
      ],
    ),
  ),
};

/** What fields cost beyond the one unit that each does, by `Type.field`. */
export const TARIFFS: ReadonlyMap<string, Tariff> = new Map(Object.entries(BY_FIELD));
