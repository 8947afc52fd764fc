import { definePhrase, defineReason } from 'kopeck/internal/outcome';
import { divide, type Exact, KOPECK, sumOf, toKopecks } from '../exact';
import { pointsOf } from './recompute';
import type { Finding, Suspect } from './suspect';

const FACTORS = [10n, 100n, 1000n];

const IN_POINTS = definePhrase('CAUSE_POINTS', {
  EN: "The broker's figure is in points of the price, and not in money.",
  RU: 'Сумма брокера выражена в пунктах цены, а не в деньгах.',
});

const scaled = defineReason(
  'CAUSE_FACTOR',
  { factor: 'count', size: ['LARGER', 'SMALLER'] },
  {
    EN: ({ factor, size }) =>
      `The broker's figure is the book's ${size === 'LARGER' ? 'multiplied' : 'divided'} by ${factor}. Check the units, and the step's value.`,
    RU: ({ factor, size }) =>
      `Сумма брокера в ${factor} раз ${size === 'LARGER' ? 'больше' : 'меньше'} расчётной. Проверьте единицы измерения и стоимость шага цены.`,
  },
);

export function findScale({ reported, computed, parts }: Suspect): Finding | undefined {
  // Any small amount can be divided down to nothing.
  if (reported === 0n) return undefined;
  const points: Exact = sumOf(parts, ({ legs }) => sumOf(legs, pointsOf));
  if (reported === points || reported === toKopecks(points)) return { phrase: IN_POINTS };

  for (const factor of FACTORS) {
    const isLarger = reported === computed * factor;
    const isSmaller =
      reported * factor === computed || reported === divide(computed, factor * KOPECK) * KOPECK;
    if (isLarger || isSmaller) {
      return { phrase: scaled({ factor: Number(factor), size: isLarger ? 'LARGER' : 'SMALLER' }) };
    }
  }
  return undefined;
}
