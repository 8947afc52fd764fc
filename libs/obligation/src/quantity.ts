import { Figure } from 'kopeck/formula';
import { defineReason } from 'kopeck/internal/outcome';
import { failure, type Result, success } from 'kopeck/outcome';

/** The largest GraphQL `Int`. */
export const MAX_QUANTITY = 2_147_483_647;

const notAQuantity = defineReason(
  'NOT_A_QUANTITY',
  { value: 'input', limit: 'count' },
  {
    EN: ({ value, limit }) =>
      `${value} is not a quantity. Give a whole number up to ${limit}: positive to hold or buy, negative to write or sell.`,
    RU: ({ value, limit }) =>
      `${value} — недопустимое количество. Укажите целое число, не равное нулю и не более ${limit} по модулю: с плюсом для Держателя или покупки, с минусом для Подписчика или продажи.`,
  },
);

export function isQuantity(input: number): boolean {
  return Number.isInteger(input) && input !== 0 && Math.abs(input) <= MAX_QUANTITY;
}

/** A signed number of contracts: positive when long or buying, negative when short or selling. */
export function parseQuantity(input: number): Result<number> {
  if (isQuantity(input)) return success(input);
  return failure('INVALID_INPUT', notAQuantity({ value: input, limit: MAX_QUANTITY }));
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

/** @deprecated It speaks English alone. A step's label has its own words in each language. */
export function contractsInWords(quantity: number): string {
  return Math.abs(quantity) === 1 ? '1 contract' : `${Math.abs(quantity)} contracts`;
}
