import { countedEn, defineReason, type Phrase } from 'kopeck/internal/outcome';
import type { Leg, Working } from '../book/entry';
import { type Exact, formatExact } from '../exact';
import { valuerOf } from './recompute';
import type { Finding, Suspect } from './suspect';

const FAULTS = { LEFT_OUT: -1, TWICE: 1 } as const;
type Fault = keyof typeof FAULTS;

const TRADE = {
  fault: ['LEFT_OUT', 'TWICE'],
  side: ['BUY', 'SELL'],
  quantity: 'count',
  code: 'text',
  price: 'decimal',
  /** How many more of the day's trades would give the figure too. */
  others: 'count',
} as const;

interface Told {
  readonly fault: Fault;
  readonly side: 'BUY' | 'SELL';
  readonly quantity: number;
  readonly code: string;
  readonly price: string;
  readonly others: number;
  readonly id?: string;
}

const SENTENCES = {
  EN: ({ id, fault, side, quantity, code, price, others }: Told): string =>
    `The broker's figure results if ${id ? `trade ${id}` : 'one trade'} is ${fault === 'TWICE' ? 'counted twice' : 'left out'}: the ${side === 'BUY' ? 'purchase' : 'sale'} of ${quantity} ${code} at ${price}.${others > 0 ? ` The same figure results from ${countedEn(others, 'other trade')} of the day.` : ''}`,
  RU: ({ id, fault, side, quantity, code, price, others }: Told): string =>
    `Сумма брокера получается, если ${fault === 'TWICE' ? 'дважды учесть' : 'не учитывать'} ${id ? `сделку № ${id}` : 'одну сделку'}: ${side === 'BUY' ? 'покупку' : 'продажу'} ${quantity} шт. ${code} по цене ${price}.${others > 0 ? ` Других сделок дня, дающих ту же сумму: ${others}.` : ''}`,
};

const numberedTrade = defineReason('CAUSE_NUMBERED_TRADE', { id: 'text', ...TRADE }, SENTENCES);
const unnumberedTrade = defineReason('CAUSE_TRADE', TRADE, SENTENCES);

function wordsOf(
  { code }: Working,
  { quantity, from, trade }: Leg,
  fault: Fault,
  others: number,
): Phrase {
  const side = quantity > 0 ? 'BUY' : 'SELL';
  const values = {
    fault,
    side,
    quantity: Math.abs(quantity),
    code,
    price: formatExact(from, 0),
    others,
  } as const;
  return trade?.id ? numberedTrade({ id: trade.id, ...values }) : unnumberedTrade(values);
}

/** By how much another amount changes when more contracts are held as an option ends. */
type Sequel = (more: number) => Exact;

/** The day's cash settlements and deliveries, each by its contract and its opening price. */
function sequelsOf(parts: readonly Working[]): Map<string, Sequel> {
  const sequels = new Map<string, Sequel>();
  for (const part of parts) {
    for (const leg of part.legs) {
      if (leg.origin !== 'SETTLED' && leg.origin !== 'DELIVERED') continue;
      const valueOf = valuerOf(part);
      sequels.set(
        `${part.code} ${leg.from}`,
        (more) => valueOf([{ ...leg, quantity: leg.quantity + more }]) - valueOf([leg]),
      );
    }
  }
  return sequels;
}

/**
 * A trade on an option's last day also changes what is settled or delivered. A broker may have
 * missed the trade's own line, or the trade with all that follows from it, so both are tried.
 */
export function findTrade({ reported, computed, parts }: Suspect): Finding | undefined {
  const gap = reported - computed;
  const sequels = sequelsOf(parts);
  const found: [Working, Leg, Fault][] = [];
  for (const part of parts.filter(({ isPriced }) => isPriced)) {
    const valueOf = valuerOf(part);
    const { code, from, sign = 0 } = part.sequel ?? {};
    const sequel = sequels.get(`${code} ${from}`);
    for (const leg of part.legs.filter(({ trade }) => trade)) {
      const own = valueOf([leg]);
      for (const fault of TRADE.fault) {
        const change = BigInt(FAULTS[fault]) * own;
        if (
          change === gap ||
          (sequel && change + sequel(FAULTS[fault] * sign * leg.quantity) === gap)
        ) {
          found.push([part, leg, fault]);
        }
      }
    }
  }
  // Of several, a missed trade is likelier than a repeated one.
  const first = found.find(([, , fault]) => fault === 'LEFT_OUT') ?? found[0];
  return (
    first && {
      phrase: wordsOf(...first, found.length - 1),
      path: ['book', 'trades', first[1].trade?.row ?? 0],
    }
  );
}
