import { definePhrase } from 'kopeck/internal/outcome';
import type { Language } from 'kopeck/outcome';
import { totalOf } from '../book/entry';
import { findCauses } from '../causes/find-causes';
import type { Finding } from '../causes/suspect';
import { formatExact } from '../exact';
import type { Owner } from '../owner';
import type { Difference } from '../reconciliation';
import type { Pair } from './pair-up';

const NO_CAUSE = definePhrase('NO_CAUSE_FOUND', {
  EN: "No known cause gives the broker's figure. Compare the day's prices, rate and position with the broker's.",
  RU: 'Ни одна из известных причин не даёт сумму брокера. Сравните цены, курс и позицию за этот день с данными брокера.',
});

const NO_FIGURE = definePhrase('NO_REPORTED_FIGURE', {
  EN: 'The broker has no figure for this amount, and no cause was found.',
  RU: 'У брокера этой суммы нет, причина не найдена.',
});

const NO_AMOUNT = definePhrase('NO_COMPUTED_AMOUNT', {
  EN: 'The book has no amount for this figure, and no cause was found. Check that no trade or opening position is missing.',
  RU: 'В расчёте этой суммы нет, причина не найдена. Проверьте, все ли сделки и входящие позиции есть в портфеле.',
});

export function differenceOf(
  owner: Owner,
  { date, code, figure, entries }: Pair,
  byDate: Finding | undefined,
): Difference {
  const causes = findCauses(figure?.amount, entries, byDate);
  const computed = totalOf(entries);
  const entry = entries.find(({ amount }) => amount !== 0n) ?? entries[0];
  const noCause = figure ? (entry ? NO_CAUSE : NO_AMOUNT) : NO_FIGURE;
  const textIn = (language: Language): string =>
    causes.map(({ text }) => text[language]).join(' ') || noCause.in(language);
  const text = { EN: textIn('EN'), RU: textIn('RU') };
  return {
    ...owner,
    code,
    date,
    reported: figure ? formatExact(figure.amount) : null,
    computed: entry ? formatExact(computed) : null,
    difference: formatExact((figure?.amount ?? 0n) - computed),
    currency: entry?.currency ?? null,
    causes,
    message: text.EN,
    text,
  };
}
