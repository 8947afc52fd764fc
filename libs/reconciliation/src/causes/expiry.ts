import { defineReason } from 'kopeck/internal/outcome';
import type { Working } from '../book/entry';
import { type Exact, sumOf } from '../exact';
import { pricerOf } from './recompute';
import type { Finding, Suspect } from './suspect';

const atIntrinsicValue = defineReason(
  'CAUSE_INTRINSIC_VALUE',
  { code: 'text', others: 'count' },
  {
    EN: ({ code, others }) =>
      `The broker's figure results if ${code}${others > 0 ? ", like the day's other options in the money," : ''} ends at its intrinsic value. A margined option ends at zero, and its worth passes into the future that is delivered at the strike.`,
    RU: ({ code, others }) =>
      `Сумма брокера получается, если закрыть ${code}${others > 0 ? ' и остальные опционы «в деньгах»' : ''} по внутренней стоимости. Маржируемый опцион закрывается по нулевой цене, а его стоимость переходит во фьючерс, открываемый по цене исполнения.`,
  },
);

function worthAtEnd(working: Working): Exact {
  const { quantity = 0, intrinsicValue = 0n } = working.ended ?? {};
  return BigInt(quantity) * pricerOf(working)(intrinsicValue);
}

export function findExpiry({ reported, computed, parts }: Suspect): Finding | undefined {
  const inTheMoney = parts.filter(({ ended }) => ended?.quantity && ended.intrinsicValue > 0n);
  const [first] = inTheMoney;
  if (!first || computed + sumOf(inTheMoney, worthAtEnd) !== reported) return undefined;
  return { phrase: atIntrinsicValue({ code: first.code, others: inTheMoney.length - 1 }) };
}
