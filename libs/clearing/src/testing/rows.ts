import { unwrap } from 'kopeck/outcome';
import { clearBook } from '../clear-book';

/** A day of June 2026. The 12th, a Friday, is a holiday. */
export const june = (day) => `2026-06-${String(day).padStart(2, '0')}`;

/** It ends on the 17th. At a rate of 80 its k is 800. */
export const BRENT = 'BR-7.26M170626CA80';
export const RECEIPT = 'OZONP170626CE4000';
export const INDEX = 'UR200000F6HJ';
/** It ends on the 18th, and its k is 1. */
export const SI = 'Si-6.26';

export const position = (quantity, settlementPrice, rest) => ({
  account: 'A',
  code: BRENT,
  quantity,
  settlementPrice,
  ...rest,
});
export const trade = (day, quantity, price, rest) => ({
  account: 'A',
  code: BRENT,
  date: june(day),
  quantity,
  price,
  ...rest,
});
export const instruction = (day, kind, quantity, rest) => ({
  account: 'A',
  code: BRENT,
  date: june(day),
  kind,
  quantity,
  ...rest,
});
export const price = (day, price, code = BRENT) => ({ code, date: june(day), price });
export const fixing = (day, price, underlying = 'BR-7.26') => ({
  underlying,
  date: june(day),
  price,
});
export const rate = (day, rate) => ({ date: june(day), rate });

/** A book from one day of June to another, with a rate of 80 on each unless `rows` has its own. */
export const book = (from, to, rows) => ({
  from: june(from),
  to: june(to),
  usdRates: Array.from({ length: to - from + 1 }, (_, index) => rate(from + index, 80)),
  ...rows,
});

/** A statement's amounts, deliveries and closing positions, a line each. */
export function linesOf(input) {
  const { obligations, futureMargins, deliveries, positions } = unwrap(clearBook(input));
  const day = (date) => date.slice(8);
  return [
    ...obligations.map(
      ({ date, dueDate, amount }) => `${day(date)}: ${amount} due ${day(dueDate)}`,
    ),
    ...futureMargins.map(({ date, amount, future }) => `${day(date)}: ${amount} on ${future.code}`),
    ...deliveries.map(({ date, quantity, future }) => `${day(date)}: ${quantity} ${future}`),
    ...positions.map((p) => `open: ${p.quantity} ${p.code} at ${p.settlementPrice}`),
  ];
}

export const problemsOf = (input) =>
  (clearBook(input).errors ?? []).map(({ code, path }) => `${code} ${path.join('.')}`);

const noteOf = ({ code, reason, path }) =>
  [code, reason, path?.join('.')].filter(Boolean).join(' ');

export const errorsOf = (input) => (clearBook(input).errors ?? []).map(noteOf);

/** The warnings of a book that clears. */
export function warningsOf(input) {
  const result = clearBook(input);
  unwrap(result);
  return result.warnings.map(noteOf);
}
