import { defineReason } from 'kopeck/internal/outcome';
import { formatExact } from '../exact';
import { valuerOf } from './recompute';
import type { Finding, Suspect } from './suspect';

const leftOut = defineReason(
  'CAUSE_DELIVERY',
  { side: ['BUY', 'SELL'], quantity: 'count', code: 'text', strike: 'decimal' },
  {
    EN: ({ side, quantity, code, strike }) =>
      `The broker's figure results if a delivery is left out: the ${side === 'BUY' ? 'purchase' : 'sale'} of ${quantity} ${code} at the strike of ${strike}.`,
    RU: ({ side, quantity, code, strike }) =>
      `Сумма брокера получается, если не учитывать сделку по исполнению опциона: ${side === 'BUY' ? 'покупку' : 'продажу'} ${quantity} шт. ${code} по цене исполнения ${strike}.`,
  },
);

/** A delivery is a trade in the future at the strike, though it has no row in the book. */
export function findDelivery({ reported, computed, parts }: Suspect): Finding | undefined {
  for (const part of parts.filter(({ isPriced }) => isPriced)) {
    const leg = part.legs.find(
      (each) => each.origin === 'DELIVERED' && computed - valuerOf(part)([each]) === reported,
    );
    if (!leg) continue;
    return {
      phrase: leftOut({
        side: leg.quantity > 0 ? 'BUY' : 'SELL',
        quantity: Math.abs(leg.quantity),
        code: part.code,
        strike: formatExact(leg.from, 0),
      }),
    };
  }
  return undefined;
}
