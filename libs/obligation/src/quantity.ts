import { Figure } from 'kopeck/formula';
import { failure, quote, type Result, success } from 'kopeck/outcome';

/** The largest GraphQL `Int`. */
export const MAX_QUANTITY = 2_147_483_647;

export function isQuantity(input: number): boolean {
  return Number.isInteger(input) && input !== 0 && Math.abs(input) <= MAX_QUANTITY;
}

/** A signed number of contracts: positive when long or buying, negative when short or selling. */
export function parseQuantity(input: number): Result<number> {
  if (isQuantity(input)) return success(input);
  const message = `${quote(input)} is not a quantity. Give a whole number up to ${MAX_QUANTITY}: positive to hold or buy, negative to write or sell.`;
  return failure('INVALID_INPUT', message);
}

const SMALL = 1000;
const smallCounts = new Map<number, Figure>();

/** A count as a figure. The usual ones are made once, as a book multiplies by them all the time. */
export function countOf(quantity: number): Figure {
  let figure = smallCounts.get(quantity);
  if (!figure) {
    figure = Figure.of(quantity);
    if (Math.abs(quantity) <= SMALL) smallCounts.set(quantity, figure);
  }
  return figure;
}

export function contractsInWords(quantity: number): string {
  return Math.abs(quantity) === 1 ? '1 contract' : `${Math.abs(quantity)} contracts`;
}
