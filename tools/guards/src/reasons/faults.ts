import { DefinedPhrase, LANGUAGES, type ReasonDefinition } from 'kopeck/internal/outcome';
import type { Language } from 'kopeck/outcome';
import { casesOf, samplesOf, type Values } from './samples';

const UPPER_SNAKE = /^[A-Z][A-Z\d]*(_[A-Z\d]+)*$/;
const LEAK = /undefined|\[object|\bNaN\b|\$\{/;
const CYRILLIC = /[а-яё]/i;
/** Outside quotation marks, where it would be an example of what to type. */
const ISO_DATE = /(?<!["«])\b\d{4}-\d\d-\d\d\b/;
/** Two English words in a row. One alone may be the name of a field. */
const ENGLISH_PROSE = /(?<![\w"«`-])[a-z]{2,} [a-z]{2,}\b/;

function faultsOfTexts({ EN, RU }: Record<Language, string>): string[] {
  const checks: [boolean, string][] = [
    [LEAK.test(EN), `a value is lost in "${EN}"`],
    [LEAK.test(RU), `a value is lost in "${RU}"`],
    [ENGLISH_PROSE.test(EN) && !CYRILLIC.test(RU), `"${RU}" is not Russian`],
    [ISO_DATE.test(RU), `"${RU}" has a date that is not DD.MM.YYYY`],
  ];
  return checks.filter(([fails]) => fails).map(([, fault]) => fault);
}

/** What is wrong with a reason's name or words, tried with sample values of each kind. */
export function faultsOf(definition: ReasonDefinition): string[] {
  const textsOf = (values: Values): Record<Language, string> => {
    const phrase = new DefinedPhrase(definition, values);
    return { EN: phrase.in('EN'), RU: phrase.in('RU') };
  };
  const cases = casesOf(definition);
  const faults = cases.map(textsOf).flatMap(faultsOfTexts);

  for (const [name, kind] of Object.entries(definition.shape)) {
    // Each run of texts differs in this value alone.
    const runs = cases.map((values) =>
      samplesOf(kind).map((sample) => textsOf({ ...values, [name]: sample })),
    );
    faults.push(...runs.flat().flatMap(faultsOfTexts));
    const users = LANGUAGES.filter((language) =>
      runs.some((run) => new Set(run.map((texts) => texts[language])).size > 1),
    );
    if (users.length === 1) faults.push(`only ${users[0]} uses ${name}`);
  }
  if (!UPPER_SNAKE.test(definition.reason)) faults.push('the name is not UPPER_SNAKE');
  return [...new Set(faults)];
}
