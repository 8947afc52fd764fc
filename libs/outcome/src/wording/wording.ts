export const LANGUAGES = ['EN', 'RU'] as const;
export type Language = (typeof LANGUAGES)[number];

/** A value that a message speaks of, in the form that data fields have. */
export interface Detail {
  readonly name: string;
  readonly value: string;
}

/** A sentence of Kopeck's own, as plain data. */
export interface Wording {
  /** A stable name for this very sentence. */
  readonly reason: string;
  readonly details: readonly Detail[];
  readonly text: Readonly<Record<Language, string>>;
}

/** A sentence that is written out only when somebody reads it. */
export interface Phrase {
  readonly reason: string;
  details(): Detail[];
  in(language: Language): string;
}

/** A problem, a warning or anything else that has an English message and may have a wording. */
interface Notice extends Partial<Wording> {
  readonly message: string;
}

/** A problem's or a warning's message in a language. A caller's own text is not translated. */
export function messageOf({ message, text }: Notice, language: Language): string {
  return text?.[language] ?? message;
}

export function wordingOf(phrase: Phrase): Wording {
  const text = { EN: phrase.in('EN'), RU: phrase.in('RU') };
  return { reason: phrase.reason, details: phrase.details(), text };
}

export function noticeOf(phrase: Phrase | string): Notice {
  if (typeof phrase === 'string') return { message: phrase };
  const wording = wordingOf(phrase);
  return { message: wording.text.EN, ...wording };
}

/** The reason given for text that a caller wrote, which has none. */
export const OWN_TEXT = 'OWN_TEXT';

/** A problem or a warning as a phrase again, to be raised elsewhere or quoted in another. */
export function phraseOf(notice: Notice): Phrase {
  return {
    reason: notice.reason ?? OWN_TEXT,
    details: () => [...(notice.details ?? [])],
    in: (language) => messageOf(notice, language),
  };
}
