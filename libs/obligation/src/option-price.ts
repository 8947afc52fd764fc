import type { Contract } from 'kopeck/contracts';
import { type Decimal, decimalOf } from 'kopeck/decimal';
import type { Figure } from 'kopeck/formula';
import { defineReason } from 'kopeck/internal/outcome';
import type { Path, Report } from 'kopeck/outcome';

/** No call is worth more than its underlying, which is taken to lie within this many strikes. */
export const LIKELY_STRIKES = 5;
/** An option can become worthless, but hardly from more than this many steps in one day. */
const LIKELY_STEPS_TO_ZERO = 100;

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

const atZero = defineReason(
  'PREMIUM_OF_ZERO',
  { code: 'text' },
  {
    EN: ({ code }) =>
      `The trade in ${code} has a price of zero, which was used. Check that it does not stand for a price that is missing.`,
    RU: ({ code }) =>
      `Сделка с ${code} учтена по указанной нулевой цене. Проверьте, не стоит ли ноль на месте отсутствующей цены.`,
  },
);

const movesFar = defineReason(
  'OPTION_MOVE_UNLIKELY',
  { code: 'text', from: 'decimal', to: 'decimal' },
  {
    EN: ({ code, from, to }) =>
      `The worth of ${code} is unlikely to go from ${from} to ${to} in a day. The prices were used as given. Check that neither is a zero for a missing price, and that the option's price is not mixed up with its future's.`,
    RU: ({ code, from, to }) =>
      `Стоимость ${code} вряд ли могла за день измениться с ${from} до ${to}. Цены приняты как указаны. Проверьте, не стоит ли ноль на месте отсутствующей цены и не перепутаны ли цены опциона и фьючерса.`,
  },
);

/** Whether an option is unlikely to be worth so much, in points. */
function isTooDear(price: Decimal, { type, strike }: Contract): boolean {
  if (strike === '0' || strike.startsWith('-') || price.lte(strike)) return false;
  // A put is worth more than its strike only if its underlying falls below zero.
  return type === 'PUT' || price.gt(decimalOf(strike).times(LIKELY_STRIKES));
}

/** Warns of a price that such an option cannot have, such as one in roubles for one in dollars. */
export function warnIfPriceUnlikely(
  price: Figure,
  contract: Contract,
  path: Path,
  report: Report,
): void {
  if (!isTooDear(price.value, contract)) return;
  report.warn('IMPLAUSIBLE', tooDear({ ...contract, price }), path);
}

/**
 * Warns of a trade above the strike: options that deep in the money are held, but hardly traded. It
 * is made once for a contract, which may have thousands of trades.
 */
export function dearTradeCheckOf(
  contract: Contract,
): (price: Figure, path: Path, report: Report) => void {
  const strike = decimalOf(contract.strike);
  const hasStrike = strike.gt(0);
  return (price, path, report) => {
    if (hasStrike && price.value.gt(strike)) {
      report.warn('IMPLAUSIBLE', tooDear({ ...contract, price }), path);
    }
  };
}

export function warnIfTradedAtZero(
  price: Figure,
  contract: Contract,
  path: Path,
  report: Report,
): void {
  if (price.value.isZero()) report.warn('IMPLAUSIBLE', atZero(contract), path);
}

/** Whether one of two prices of a day is zero, and the other too high for that to be its own. */
export function isFarFromZero(one: Decimal, other: Decimal, minStep: string | undefined): boolean {
  if (minStep === undefined || !(one.isZero() || other.isZero())) return false;
  return one.plus(other).gt(decimalOf(minStep).times(LIKELY_STEPS_TO_ZERO));
}

/** An option moves no more than its underlying, which hardly loses or gains half of itself in a day. */
export function isLeap(from: Decimal, to: Decimal, strike: string): boolean {
  const underlying = (from.lt(to) ? from : to).plus(strike);
  return decimalOf(strike).gt(0) && from.minus(to).abs().times(2).gt(underlying);
}

/** Warns of a day's move in an option's worth that looks like a placeholder or another price. */
export function warnIfMoveUnlikely(
  move: { readonly from: Figure; readonly to: Figure },
  { code, strike, knownTerms }: Contract,
  path: Path,
  report: Report,
): void {
  const { value: from } = move.from;
  const { value: to } = move.to;
  if (isLeap(from, to, strike) || isFarFromZero(from, to, knownTerms.minStep)) {
    report.warn('IMPLAUSIBLE', movesFar({ code, ...move }), path);
  }
}
