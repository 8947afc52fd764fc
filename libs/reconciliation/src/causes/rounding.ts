import { defineReason } from 'kopeck/internal/outcome';
import type { Rounded, Working } from '../book/entry';
import { abs, type Exact, KOPECK, sumOf, toKopecks } from '../exact';
import { K_SCALE, pointsOf, pricerOf, recompute } from './recompute';
import type { Finding, Suspect } from './suspect';

/** TOTAL rounds one sum over all the contracts of an owner's day. */
const WAYS = ['PRICE', 'DIFFERENCE', 'TRADE', 'SUM', 'TOTAL'] as const satisfies (
  Rounded | 'TOTAL'
)[];
type Way = (typeof WAYS)[number];

const WORDS = {
  PRICE: { EN: 'the worth of each price is', RU: 'стоимость контракта по каждой цене' },
  DIFFERENCE: {
    EN: 'each difference of prices, for one contract, is',
    RU: 'стоимость каждой разницы цен на один контракт',
  },
  TRADE: { EN: "each trade's amount is", RU: 'сумму по каждой сделке' },
  SUM: { EN: "only a contract's sum for the day is", RU: 'только итог дня по контракту' },
  TOTAL: {
    EN: "only the day's sum over all contracts is",
    RU: 'только итог дня по всем контрактам',
  },
} as const;

const otherRounding = defineReason(
  'CAUSE_OTHER_ROUNDING',
  { roundsK: 'flag', rounded: WAYS },
  {
    EN: ({ roundsK, rounded }) =>
      `The broker's figure results if k, the worth of one point, is ${roundsK ? 'rounded to five places' : 'not rounded'}, and ${WORDS[rounded].EN} rounded to the kopeck.`,
    RU: ({ roundsK, rounded }) =>
      `Сумма брокера получается, если стоимость пункта k ${roundsK ? 'округлять до пяти знаков' : 'не округлять'}, а до копеек округлять ${WORDS[rounded].RU}.`,
  },
);

function amountOf(parts: readonly Working[], roundsK: boolean, way: Way): Exact | undefined {
  if (way === 'TOTAL') {
    return toKopecks(
      sumOf(parts, (part) => pricerOf(part, { roundsK }, 1n)(sumOf(part.legs, pointsOf))),
    );
  }
  const needsPrice = way === 'DIFFERENCE' || way === 'TRADE';
  if (needsPrice && !parts.every(({ isPriced }) => isPriced)) return undefined;
  return sumOf(parts, (part) => recompute(part, { roundsK, rounded: way }));
}

/**
 * No two ways are further apart than this. Each is within a kopeck a contract, and half of k's last
 * place a point, of the unrounded amount.
 */
function reachOf({ legs }: Working): Exact {
  return sumOf(
    legs,
    (leg) => 2n * KOPECK * BigInt(Math.abs(leg.quantity)) + abs(pointsOf(leg)) / K_SCALE,
  );
}

export function findRounding({ reported, computed, parts }: Suspect): Finding | undefined {
  if (abs(reported - computed) > sumOf(parts, reachOf)) return undefined;
  for (const rounded of WAYS) {
    for (const roundsK of [true, false]) {
      if (amountOf(parts, roundsK, rounded) === reported) {
        return { phrase: otherRounding({ roundsK, rounded }) };
      }
    }
  }
  return undefined;
}
