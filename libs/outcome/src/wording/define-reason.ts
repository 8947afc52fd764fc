import { type Given, handlerOf, type Shown, type ValueKind } from './value-kinds';
import type { Detail, Language, Phrase } from './wording';

type Shape = Readonly<Record<string, ValueKind>>;
type Values = Readonly<Record<string, unknown>>;
type Sentence<Input> = string | ((values: Input) => string);

export interface ReasonDefinition {
  readonly reason: string;
  readonly shape: Shape;
  readonly sentences: Readonly<Record<Language, Sentence<Values>>>;
}

const definitions: ReasonDefinition[] = [];

/** Every reason of the modules loaded so far, for the check that walks them all. */
export function listReasons(): readonly ReasonDefinition[] {
  return definitions;
}

export class DefinedPhrase implements Phrase {
  constructor(
    private readonly definition: ReasonDefinition,
    private readonly values: Values,
  ) {}

  get reason(): string {
    return this.definition.reason;
  }

  details(): Detail[] {
    return Object.entries(this.definition.shape).flatMap(([name, kind]) =>
      handlerOf(kind).details(name, this.values[name]),
    );
  }

  in(language: Language): string {
    const { shape, sentences } = this.definition;
    const sentence = sentences[language];
    if (typeof sentence === 'string') return sentence;
    const shown: Record<string, unknown> = {};
    for (const [name, kind] of Object.entries(shape)) {
      shown[name] = handlerOf(kind).show(this.values[name], language);
    }
    return sentence(shown);
  }
}

/**
 * Defines a sentence that a user can read: its stable name, the kinds of its values, and its words
 * in each language. The values reach the words already in that language's form.
 *
 *     const noRate = defineReason('RATE_MISSING', { date: 'date' }, {
 *       EN: ({ date }) => `There is no rate for ${date}.`,
 *       RU: ({ date }) => `Нет курса на ${date}.`,
 *     });
 *     report.error('MISSING_RATE', ['usdRate'], noRate({ date }));
 */
export function defineReason<const S extends Shape>(
  reason: string,
  shape: S,
  sentences: Readonly<Record<Language, Sentence<{ readonly [N in keyof S]: Shown<S[N]> }>>>,
): (values: { readonly [N in keyof S]: Given<S[N]> }) => Phrase {
  const definition = { reason, shape, sentences } as ReasonDefinition;
  definitions.push(definition);
  return (values) => new DefinedPhrase(definition, values);
}

/** Defines a sentence that has no values. */
export function definePhrase(
  reason: string,
  sentences: Readonly<Record<Language, string>>,
): Phrase {
  return defineReason(reason, {}, sentences)({});
}
