import type { ExpiryBasis } from 'kopeck/contracts';
import type { Language } from 'kopeck/outcome';
import { type Column, type Layout, tableOf } from '../output/table';
import { wrap } from '../output/text';
import { decimalIn, type Words } from '../output/words';
import { describe, type Instrument, longCodeOf, partsOf } from './decode-code';
import type { Decoded } from './decoded-data';

const BASES: Readonly<Record<ExpiryBasis, Words>> = {
  CODE: { EN: 'the code', RU: 'код' },
  LISTED: { EN: 'a listing', RU: 'данные биржи' },
  RULE: { EN: 'a rule', RU: 'правило' },
  ESTIMATED: { EN: 'an estimate', RU: 'оценка' },
  UNKNOWN: { EN: 'not known', RU: 'неизвестен' },
};

function termsOf({ terms }: Instrument, language: Language): string {
  if (!terms)
    return language === 'RU' ? 'Стоимость шага цены неизвестна.' : "Its step's value is not known.";
  const step = decimalIn(terms.minStep, language);
  const value = `${decimalIn(terms.stepValue, language)} ${terms.stepValueCurrency}`;
  return language === 'RU'
    ? `Шаг цены ${step} стоит ${value}.`
    : `A step of ${step} is worth ${value}.`;
}

/** The codes that were read, each above its meaning and, if asked, the meaning of each part. */
export function decodedTable(
  all: readonly Decoded[],
  { language, width, explain }: Layout,
): Iterable<string> {
  const instruments = all.flatMap(({ result }) => (result.ok ? [result.value] : []));
  const columns: Column<Instrument>[] = [
    { title: { EN: 'Code', RU: 'Код' }, of: (each) => longCodeOf(each) ?? each.code },
    { title: { EN: 'Short code', RU: 'Краткий код' }, of: ({ shortCode }) => shortCode },
    {
      title: { EN: 'Last day', RU: 'Последний день' },
      kind: 'date',
      of: ({ expiry }) => expiry.date,
    },
    {
      title: { EN: 'Known from', RU: 'Источник даты' },
      of: ({ expiry }) => BASES[expiry.basis][language],
    },
  ];
  function* meaningOf(instrument: Instrument): Generator<string> {
    yield* wrap(
      `${describe(instrument, language)} ${termsOf(instrument, language)}`,
      width,
      '  > ',
    );
    const parts = explain ? partsOf(instrument) : [];
    const widest = Math.max(...parts.map(({ text }) => text.length));
    for (const { text, meaning } of parts)
      yield* wrap(meaning[language], width, `    ${text.padEnd(widest)}  `);
  }
  return instruments.length > 0 ? tableOf(columns, instruments, language, meaningOf) : [];
}
