import { defineReason, type Phrase } from 'kopeck/internal/outcome';
import type { Working } from '../book/entry';
import { type Exact, formatExact, sumOf } from '../exact';
import { pricerOf, recompute } from './recompute';
import type { Finding, Suspect } from './suspect';

const inPlaceOf = defineReason(
  'RATE_IN_PLACE_OF',
  { previous: 'decimal', own: 'decimal' },
  {
    EN: ({ previous, own }) => `${previous} in place of ${own}`,
    RU: ({ previous, own }) => `${previous} вместо ${own}`,
  },
);

const previousDay = defineReason(
  'CAUSE_PREVIOUS_RATE',
  { rates: 'phrases' },
  {
    EN: ({ rates }) =>
      `The broker's figure results at the previous trading day's rate: ${rates.join('; ')}.`,
    RU: ({ rates }) =>
      `Сумма брокера получается по курсу предыдущего торгового дня: ${rates.join('; ')}.`,
  },
);

const ownDays = defineReason(
  'CAUSE_RATE_OF_EACH_PRICE',
  { rates: 'phrases' },
  {
    EN: ({ rates }) =>
      `The broker's figure results if the previous settlement price keeps its own day's rate: ${rates.join('; ')}. The book values both prices at this day's rate.`,
    RU: ({ rates }) =>
      `Сумма брокера получается, если предыдущую расчётную цену пересчитать по курсу её дня: ${rates.join('; ')}. В расчёте обе цены пересчитаны по курсу текущего дня.`,
  },
);

/** One pair for each currency. */
function ratesOf(workings: readonly Working[]): Phrase[] {
  const pairs = new Map(workings.map(({ rate = 0n, previousRate = 0n }) => [rate, previousRate]));
  return Array.from(pairs, ([own, previous]) =>
    inPlaceOf({ previous: formatExact(previous, 0), own: formatExact(own, 0) }),
  );
}

const atPreviousRate = (working: Working): Exact =>
  recompute(working, { rate: working.previousRate }) - recompute(working, {});

function atOwnRates(working: Working): Exact {
  const [today, before] = [pricerOf(working), pricerOf(working, { rate: working.previousRate })];
  return sumOf(working.legs, ({ origin, quantity, from }) =>
    origin === 'CARRIED' ? BigInt(quantity) * (today(from) - before(from)) : 0n,
  );
}

export function findRate({ reported, computed, parts }: Suspect): Finding | undefined {
  const rated = parts.filter(({ rate }) => rate !== undefined);
  const carried = rated.filter(({ legs }) => legs.some(({ origin }) => origin === 'CARRIED'));
  const ways = [
    { changed: rated, changeOf: atPreviousRate, words: previousDay },
    { changed: carried, changeOf: atOwnRates, words: ownDays },
  ];
  for (const { changed, changeOf, words } of ways) {
    if (changed.some(({ previousRate }) => previousRate === undefined)) continue;
    if (computed + sumOf(changed, changeOf) === reported)
      return { phrase: words({ rates: ratesOf(changed) }) };
  }
  return undefined;
}
