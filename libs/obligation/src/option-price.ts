import type { Contract } from 'kopeck/contracts';
import { decimalOf } from 'kopeck/decimal';
import type { Figure } from 'kopeck/formula';
import { defineReason } from 'kopeck/internal/outcome';
import type { Path, Report } from 'kopeck/outcome';

/** No call is worth more than its underlying, which is taken to lie within this many strikes. */
export const LIKELY_STRIKES = 5;

const tooDear = defineReason(
  'OPTION_PRICE_UNLIKELY',
  { code: 'text', price: 'decimal', strike: 'decimal' },
  {
    EN: ({ code, price, strike }) =>
      `${price} is unlikely as the price of ${code}, whose strike is ${strike}. It was used as given. Check that it is in the points that the strike is in, and is the price of one option and not of its underlying.`,
    RU: ({ code, price, strike }) =>
      `Цена ${price} маловероятна для ${code} со страйком ${strike}. Она принята как указана. Проверьте, что она выражена в тех же пунктах, что и страйк, и относится к одному опциону, а не к базисному активу.`,
  },
);

/** Warns of a price that such an option cannot have, such as one in roubles for one in dollars. */
export function warnIfPriceUnlikely(
  price: Figure,
  { code, type, strike }: Contract,
  path: Path,
  report: Report,
): void {
  if (strike === '0' || strike.startsWith('-') || price.value.lte(strike)) return;
  // A put is worth more than its strike only if its underlying falls below zero.
  if (type === 'PUT' || price.value.gt(decimalOf(strike).times(LIKELY_STRIKES))) {
    report.warn('IMPLAUSIBLE', tooDear({ code, price, strike }), path);
  }
}
