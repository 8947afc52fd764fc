import type { Contract } from 'kopeck/contracts';
import { type DecimalInput, parseDecimal, parsePositiveDecimal } from 'kopeck/decimal';
import { Figure } from 'kopeck/formula';
import { failure, quote, type Report, type Result, success } from 'kopeck/outcome';

/** The price of an option or a security, which cannot be below zero. */
export function parsePrice(input: DecimalInput): Result<Figure> {
  const result = parseSignedPrice(input);
  return result.ok && result.value.value.isNegative()
    ? failure('INVALID_INPUT', `${quote(input)} is below zero. Give the price with no sign.`)
    : result;
}

/** The price of a future or the value of an index, which can. */
export function parseSignedPrice(input: DecimalInput): Result<Figure> {
  const result = parseDecimal(input);
  return result.ok ? success(Figure.of(result.value)) : result;
}

/** Roubles per dollar. */
export function parseRate(input: DecimalInput): Result<Figure> {
  const result = parsePositiveDecimal(input);
  return result.ok ? success(Figure.of(result.value)) : result;
}

/** The exchange takes no order off the step, so such a price is likely a slip. */
export function warnIfOffTick(price: Figure, contract: Contract, report: Report): void {
  const { minStep } = contract.knownTerms;
  if (minStep === undefined || price.value.modulo(minStep).isZero()) return;
  const message = `The price ${price} is not a multiple of ${minStep}, the step of ${contract.asset} options. It was used as given.`;
  report.warn('OFF_TICK', message);
}
