import fc from 'fast-check';
import { computeExercise } from 'kopeck/expiration';
import { unwrap } from 'kopeck/outcome';
import { computePremium, computeVariationMargin } from 'kopeck/premium';
import { clearBook, prepareBook } from './clear-book';
import {
  booksOf,
  contractOf,
  CONTRACTS,
  dayOf,
  daysOf,
  FIRST,
  FUTURES,
  hedgedBooksOf,
  LAST,
  march,
  markets,
  rates,
  tradesIn,
} from './testing/books';

const books = booksOf(CONTRACTS);
const hedgedBooks = hedgedBooksOf([...CONTRACTS, ...FUTURES]);
const anyBooks = fc.oneof(books, hedgedBooks);
const clear = (book) => unwrap(clearBook(book));
const check = (...args) => fc.assert(fc.property(...args), { numRuns: 20 });

const kopecks = (amount) => BigInt(amount.replace('.', ''));
const ownerOf = ({ account, client }) => `${account}/${client}`;
const lineOf = (o) => `${o.date} ${o.kind} ${o.amount} ${o.currency} due ${o.dueDate}`;
const entryOf = (o) => `${ownerOf(o)} ${(o.contract ?? o.future).code} ${lineOf(o)}`;
const amountsOf = ({ obligations, futureMargins }) => [...obligations, ...futureMargins];

function sumBy(rows, keyOf, valueOf = ({ amount }) => kopecks(amount)) {
  const sums = new Map();
  for (const row of rows) sums.set(keyOf(row), (sums.get(keyOf(row)) ?? 0n) + valueOf(row));
  return sums;
}

const nonZero = (sums) => new Map([...sums].filter(([, sum]) => sum !== 0n));

test('generated books clear, and hold every kind of row and of result', () => {
  const sample = fc.sample(books, 20);
  const statements = sample.map(clear);
  const kindsOf = (rows) => [...new Set(rows.map(({ kind }) => kind))].sort();
  expect(kindsOf(sample.flatMap(({ instructions }) => instructions))).toEqual([
    'ASSIGN',
    'EXERCISE',
    'REFUSE',
  ]);
  expect(kindsOf(statements.flatMap(({ obligations }) => obligations))).toEqual([
    'CASH_SETTLEMENT',
    'PREMIUM',
    'VARIATION_MARGIN',
  ]);
  const average = (list) =>
    statements.flatMap((statement) => statement[list]).length / sample.length;
  expect(average('obligations')).toBeGreaterThan(40);
  expect(average('deliveries')).toBeGreaterThan(4);
  expect(average('positions')).toBeGreaterThan(1);
  const margins = fc.sample(hedgedBooks, 5).flatMap((book) => clear(book).futureMargins);
  expect(new Set(margins.map(({ future }) => future.code)).size).toBe(FUTURES.length);
});

test('the order of rows changes nothing, not even the steps', () => {
  const shuffled = (value) =>
    Array.isArray(value)
      ? fc.shuffledSubarray(value, { minLength: value.length })
      : fc.constant(value);
  const pairs = anyBooks.chain((book) => {
    const fields = Object.entries(book).map(([name, value]) => [name, shuffled(value)]);
    return fc.tuple(fc.constant(book), fc.record(Object.fromEntries(fields)));
  });
  const inFull = (statement) =>
    JSON.stringify([statement, amountsOf(statement).map((each) => each.steps())]);
  check(pairs, ([book, other]) => {
    expect(inFull(clear(other))).toBe(inFull(clear(book)));
  });
});

test.each([
  ['options', books, fc.integer({ min: FIRST, max: LAST - 1 })],
  // On Sunday the 22nd only a gas option's holders have a future marked, so their prices differ.
  ['futures and deliveries', hedgedBooks, fc.constantFrom(16, 17, 18, 19, 20, 21, 23, 24, 25, 26)],
])('a period cut in two gives the same statement: %s', (_, someBooks, cuts) => {
  check(someBooks, cuts, (book, cut) => {
    const part = (from, to, positions) => {
      const inPart = (row) => dayOf(row) >= from && dayOf(row) <= to;
      const rows = {
        trades: book.trades.filter(inPart),
        instructions: book.instructions.filter(inPart),
      };
      return clear({ ...book, ...rows, from: march(from), to: march(to), positions });
    };
    const whole = clear(book);
    const first = part(FIRST, cut, book.positions);
    const second = part(cut + 1, LAST, first.positions);
    for (const list of ['obligations', 'futureMargins']) {
      expect([...first[list], ...second[list]].map(entryOf)).toEqual(whole[list].map(entryOf));
    }
    expect([...first.deliveries, ...second.deliveries]).toEqual(whole.deliveries);
    expect(second.positions).toEqual(whole.positions);
  });
});

/** The life of one trade, from the single computations alone. */
function singly(market, { code, date, quantity, price }) {
  const contract = contractOf(code);
  const { underlying, ends, isMargined, terms } = contract;
  const on = (day) => ({
    code,
    quantity,
    terms,
    date: march(day),
    usdRate: market.usdRates.find((row) => row.date === march(day)).rate,
  });
  const results = [];
  let referencePrice = price;
  if (isMargined) {
    for (const day of daysOf(contract).filter((day) => march(day) >= date && day < ends)) {
      const { price: settlementPrice } = market.settlementPrices.find(
        (row) => row.date === march(day) && contractOf(row.code) === contract,
      );
      results.push(computeVariationMargin({ ...on(day), referencePrice, settlementPrice }));
      referencePrice = settlementPrice;
    }
  } else {
    results.push(computePremium({ code, date, quantity, price, terms }));
  }
  if (ends <= LAST) {
    const fixing = market.underlyingPrices.find(
      (row) => row.underlying === underlying && row.date === march(ends),
    );
    results.push(computeExercise({ ...on(ends), referencePrice, underlyingPrice: fixing.price }));
  }
  return results.map(unwrap);
}

test.each(CONTRACTS)('one trade on $underlying agrees with the single computations', (contract) => {
  const futuresOf = (deliveries) =>
    deliveries.map(({ date, future, quantity, price, value }) => [
      date,
      future,
      quantity,
      price,
      value,
    ]);
  check(markets, tradesIn(contract), (market, trade) => {
    const { obligations, deliveries } = clear({ ...market, trades: [{ account: 'A', ...trade }] });
    const results = singly(market, trade);
    const owed = results.flatMap((each) => each.obligations).filter((o) => o.amount !== '0.00');
    expect(obligations.map(lineOf)).toEqual(owed.map(lineOf));
    expect(futuresOf(deliveries)).toEqual(futuresOf(results.at(-1).deliveries ?? []));
  });
});

test('mirrored accounts sum to zero, in money and in futures', () => {
  const other = (row) => ({ ...row, account: `against ${row.account}` });
  const opposite = (row) => [row, { ...other(row), quantity: -row.quantity }];
  check(books, (book) => {
    // On the last day the two sides' instructions mean different things, so both go by the rule.
    const early = book.instructions.filter((row) => dayOf(row) < contractOf(row.code).ends);
    const { totals, deliveries } = clear({
      ...book,
      positions: book.positions.flatMap(opposite),
      trades: book.trades.flatMap(opposite),
      instructions: early.flatMap((row) => [
        row,
        { ...other(row), kind: row.kind === 'ASSIGN' ? 'EXERCISE' : 'ASSIGN' },
      ]),
    });
    const money = sumBy(totals, (t) => `${t.dueDate} ${t.currency}`);
    const futures = sumBy(
      deliveries,
      (d) => `${d.date} ${d.future}`,
      (d) => BigInt(d.quantity),
    );
    expect(new Set([...money.values(), ...futures.values()])).toEqual(new Set([0n]));
  });
});

test('energy 2.1.5: at a constant rate, the margin over a life is minus the premium', () => {
  const ending = CONTRACTS.filter(({ isMargined, ends }) => isMargined && ends <= LAST);
  check(booksOf(ending, fc.constant(0)), rates(2), (book, rate) => {
    const { obligations } = clear({
      ...book,
      usdRates: book.usdRates.map((row) => ({ ...row, rate })),
    });
    const margins = sumBy(obligations, (o) => `${ownerOf(o)} ${o.contract.code}`);
    const premiums = sumBy(
      book.trades,
      (trade) => `${ownerOf(trade)} ${contractOf(trade.code).codes[0]}`,
      (trade) => {
        const { value } = unwrap(computePremium({ ...trade, date: march(FIRST), usdRate: rate }));
        return -kopecks(value.amount) * BigInt(trade.quantity);
      },
    );
    expect(nonZero(margins)).toEqual(nonZero(premiums));
  });
});

test("at a constant k, a closed life's amounts sum to its trades' profit", () => {
  // Kopecks for a thousandth of a point, at 80 roubles to the dollar.
  const WORTH = { BR: 80n, NG: 800n };
  const ending = [...CONTRACTS, ...FUTURES].filter(
    ({ codes: [code], ends }) => ends <= LAST && /^(BR|NG)-/.test(code),
  );
  const worth = (code, price) =>
    BigInt(Math.round(price * 1000)) * WORTH[contractOf(code).codes[0].split('-')[0]];

  check(hedgedBooksOf(ending, fc.constant(0)), (book) => {
    const usdRates = book.usdRates.map((row) => ({ ...row, rate: '80' }));
    const statement = clear({ ...book, usdRates });
    expect(statement.positions).toEqual([]);

    // An option ends at zero, and a future is sold at its last price.
    const lastPriceOf = (code) => {
      const { codes, ends } = contractOf(code);
      const isLast = (row) => row.underlying === codes[0] && row.date === march(ends);
      return book.underlyingPrices.find(isLast)?.price ?? 0;
    };
    const delivered = statement.deliveries.map((each) => ({ ...each, code: each.future }));
    const profits = sumBy(
      [...book.trades, ...delivered],
      ownerOf,
      ({ code, quantity, price }) =>
        BigInt(quantity) * (worth(code, lastPriceOf(code)) - worth(code, price)),
    );
    expect(nonZero(sumBy(statement.totals, ownerOf))).toEqual(nonZero(profits));
  });
});

test('totals are the sums of the amounts, and all are in order with no repeats', () => {
  const KINDS = ['PREMIUM', 'VARIATION_MARGIN', 'CASH_SETTLEMENT'];
  const key = (...parts) => parts.join('\0');
  const totalKey = (row) => key(row.dueDate, row.account, row.client, row.currency);
  check(anyBooks, (book) => {
    const { obligations, futureMargins, totals } = clear(book);
    expect(sumBy(totals, totalKey)).toEqual(sumBy([...obligations, ...futureMargins], totalKey));
    for (const keys of [
      totals.map(totalKey),
      futureMargins.map((m) => key(m.date, m.account, m.client, m.future.code)),
      obligations.map((o) =>
        key(o.date, o.account, o.client, o.contract.code, KINDS.indexOf(o.kind)),
      ),
    ]) {
      expect(keys).toEqual([...new Set(keys)].sort());
    }
  });
});

test('no amount is zero, and its steps end in it', () => {
  check(anyBooks, (book) => {
    const owed = amountsOf(clear(book));
    const amounts = owed.map(({ amount }) => amount);
    expect(owed.map((each) => each.steps().at(-1).value)).toEqual(amounts);
    expect(amounts.map(kopecks)).not.toContain(0n);
  });
});

test("a prepared book's size bounds its statement", () => {
  const contracts = fc.subarray([...CONTRACTS, ...FUTURES], { minLength: 1 });
  check(contracts.chain(hedgedBooksOf), (book) => {
    const prepared = unwrap(prepareBook(book));
    const { size } = prepared;
    const { obligations, futureMargins, totals, deliveries, positions } = unwrap(prepared.clear());
    expect(obligations.length).toBeLessThanOrEqual(size.positionDays - size.futureDays);
    expect(futureMargins.length).toBeLessThanOrEqual(size.futureDays);
    expect(totals.length).toBeLessThanOrEqual(size.ownerDays);
    expect(deliveries.length).toBeLessThanOrEqual(size.holdings + size.instructions);
    expect(positions.length).toBeLessThanOrEqual(size.holdings);
  });
});
