import { definePhrase } from 'kopeck/internal/outcome';
import type { Finding, Suspect } from './suspect';

const OTHER_SIGN = definePhrase('CAUSE_OTHER_SIGN', {
  EN: "The broker's figure is the book's with the other sign. In the book, money received is above zero.",
  RU: 'Сумма брокера совпадает с вычисленной, но имеет обратный знак. В расчёте положительны суммы к получению.',
});

export function findSign({ reported, computed }: Suspect): Finding | undefined {
  return reported === -computed ? { phrase: OTHER_SIGN } : undefined;
}
