import type { Phrase, ReasonDefinition } from 'kopeck/internal/outcome';

type Kind = ReasonDefinition['shape'][string];
export type Values = Readonly<Record<string, unknown>>;

const phrase = (EN: string, RU: string): Phrase => ({
  reason: 'SAMPLE',
  details: () => [],
  in: (language) => ({ EN, RU })[language],
});

const TEXTS = ['RTS', 'BR', 'Si'];
const DATES = ['2026-12-21', '2027-01-05', '2027-03-18'];
const PHRASES = [phrase('one', 'раз'), phrase('two', 'два'), phrase('three', 'три')];
const listsOf = (items: readonly unknown[]): unknown[] => [items.slice(0, 1), items];

/** The counts take each form of a Russian plural. */
const SAMPLES: Record<Extract<Kind, string>, readonly unknown[]> = {
  text: TEXTS.slice(0, 2),
  texts: listsOf(TEXTS),
  input: ['x1', 75],
  date: DATES.slice(0, 2),
  dates: listsOf(DATES),
  month: [
    { year: 2026, month: 12 },
    { year: 2027, month: 3 },
  ],
  decimal: ['80.1234', '-0.5'],
  count: [1, 2, 5, 11, 21],
  flag: [true, false],
  phrase: PHRASES.slice(0, 2),
  phrases: listsOf(PHRASES),
};

export const samplesOf = (kind: Kind): readonly unknown[] =>
  typeof kind === 'string' ? SAMPLES[kind] : kind;

/** A sentence branches on its flags and words, so it is tried with every combination of those. */
export function casesOf({ shape }: ReasonDefinition): Values[] {
  return Object.entries(shape).reduce<Values[]>(
    (cases, [name, kind]) => {
      const branches = kind === 'flag' || typeof kind !== 'string';
      const samples = branches ? samplesOf(kind) : samplesOf(kind).slice(0, 1);
      return cases.flatMap((values) => samples.map((sample) => ({ ...values, [name]: sample })));
    },
    [{}],
  );
}
