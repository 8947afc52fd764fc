import { decimalOf, round } from 'kopeck/decimal';
import { unwrap } from 'kopeck/outcome';
import { reconcile } from '..';

export const [MONDAY, TUESDAY, WEDNESDAY, THURSDAY, FRIDAY, SATURDAY] = [
  16, 17, 18, 19, 20, 21,
].map((day) => `2026-11-${day}`);

/** A step of 10 points is worth 0.2 dollars. The option ends on THURSDAY. */
export const CALL = 'RTS-12.26M191126CA110000';
export const RTS = 'RTS-12.26';
/** A point is a rouble. */
export const SI = 'Si-12.26';
/** An upfront call that ends on WEDNESDAY. A rouble of its price is a rouble. */
export const SBER = 'SBERP181126CE300';

const RATES = {
  [MONDAY]: '80.1234',
  [TUESDAY]: '80.9871',
  [WEDNESDAY]: '79.5432',
  [THURSDAY]: '81.2345',
  [FRIDAY]: '80',
};

export const trade = (code, date, quantity, price, more = {}) => ({
  account: 'A',
  code,
  date,
  quantity,
  price,
  ...more,
});
export const figure = (code, date, amount, more = {}) => ({
  account: 'A',
  code,
  date,
  amount: String(amount),
  ...more,
});

/** Prices on the days from MONDAY on. */
export const prices = (code, ...values) =>
  values.map((price, day) => ({ code, date: `2026-11-${16 + day}`, price }));

export const bookOf = (to, rows) => ({
  from: MONDAY,
  to,
  usdRates: Object.entries(RATES).map(([date, rate]) => ({ date, rate })),
  ...rows,
});

/** Two Si futures that earn 200, −60 and 500 roubles. */
export const SI_BOOK = bookOf(WEDNESDAY, {
  trades: [trade(SI, MONDAY, 2, 80_000)],
  settlementPrices: prices(SI, 80_100, 80_070, 80_320),
});

export const check = (book, reported, tolerance?) =>
  unwrap(reconcile({ book, reported, tolerance }));

/** The causes of the one figure that is reported. */
export function causesOf(book, row) {
  const differences = check(book, [row]).differences.filter(({ reported }) => reported !== null);
  expect(differences).toHaveLength(1);
  return differences[0].causes;
}

export const kindsOf = (book, row) => causesOf(book, row).map(({ kind }) => kind);

// The tests' own arithmetic for RTS, in decimals. A leg is [quantity, from, to].

export const exactK = (date) => decimalOf(RATES[date]).times('0.02');
export const k = (date) => round(exactK(date), 5);
export const money = (value) => round(value, 2);
export const sum = (values) => values.reduce((total, value) => total.plus(value), decimalOf(0));
export const margin = (legs, k) =>
  sum(
    legs.map(([quantity, from, to]) =>
      money(k.times(to))
        .minus(money(k.times(from)))
        .times(quantity),
    ),
  );
