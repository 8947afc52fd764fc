import { echo, quote } from '../quote';
import { monthInWords } from './prose';
import type { Detail, Language, Phrase } from './wording';

/** For each kind of value: what the raiser gives, and what a sentence then receives. */
interface Kinds {
  /** A code or a name, the same in every language. */
  text: [string, string];
  texts: [readonly string[], readonly string[]];
  /** What a caller typed: quoted, escaped and never long. */
  input: [unknown, string];
  /** `2026-12-21`, which Russian prose writes as `21.12.2026`. */
  date: [string, string];
  dates: [readonly string[], readonly string[]];
  /** `December 2026`, or `декабрь 2026 года`. */
  month: [{ readonly year: number; readonly month: number }, string];
  /** Digits, or a figure that prints them. Russian prose has a decimal comma. */
  decimal: [{ toString(): string }, string];
  /** A whole number. It stays a number, so that a sentence can choose a plural. */
  count: [number, number];
  flag: [boolean, boolean];
  /** Another sentence, or a part of one. */
  phrase: [Phrase, string];
  phrases: [readonly Phrase[], readonly string[]];
}

/** One of the kinds above, or the list of the words that a value can be. */
export type ValueKind = keyof Kinds | readonly string[];
export type Given<Kind> = Kind extends keyof Kinds ? Kinds[Kind][0] : WordOf<Kind>;
export type Shown<Kind> = Kind extends keyof Kinds ? Kinds[Kind][1] : WordOf<Kind>;
type WordOf<Kind> = Kind extends readonly (infer Word)[] ? Word : never;

interface Handler<In, Out> {
  show(value: In, language: Language): Out;
  details(name: string, value: In): Detail[];
}

const one = (name: string, value: unknown): Detail[] => [{ name, value: String(value) }];
const asGiven = { show: <T>(value: T): T => value, details: one };

/** A list gives one detail for each of its items, all under the same name. */
function listOf<In, Out>(item: Handler<In, Out>): Handler<readonly In[], readonly Out[]> {
  return {
    show: (values, language) => values.map((value) => item.show(value, language)),
    details: (name, values) => values.flatMap((value) => item.details(name, value)),
  };
}

const date: Handler<string, string> = {
  show: (value, language) => (language === 'RU' ? value.split('-').reverse().join('.') : value),
  details: one,
};

/** An inner phrase gives its reason, and then its own details under a dotted name. */
const phrase: Handler<Phrase, string> = {
  show: (value, language) => value.in(language),
  details: (name, value) => [
    { name, value: value.reason },
    ...value.details().map((inner) => ({ ...inner, name: `${name}.${inner.name}` })),
  ],
};

const HANDLERS: { [Name in keyof Kinds]: Handler<Kinds[Name][0], Kinds[Name][1]> } = {
  text: asGiven,
  texts: listOf<string, string>(asGiven),
  input: { show: quote, details: (name, value) => one(name, echo(value)) },
  date,
  dates: listOf(date),
  month: {
    show: monthInWords,
    details: (name, { year, month }) => one(name, `${year}-${String(month).padStart(2, '0')}`),
  },
  decimal: {
    show: (value, language) => value.toString().replace('.', language === 'RU' ? ',' : '.'),
    details: one,
  },
  count: asGiven,
  flag: asGiven,
  phrase,
  phrases: listOf(phrase),
};

export function handlerOf(kind: ValueKind): Handler<unknown, unknown> {
  return typeof kind === 'string' ? HANDLERS[kind] : asGiven;
}
