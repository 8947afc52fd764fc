import { unwrap } from 'kopeck/outcome';
import { clearBook, prepareBook } from './clear-book';
import {
  book,
  BRENT,
  fixing,
  INDEX,
  instruction,
  june,
  position,
  price,
  problemsOf,
  rate,
  trade,
} from './testing/rows';

const MOST = 2_147_483_647;
const many = (length, make) => Array.from({ length }, (_, index) => make(index));

test('an empty book has an empty statement', () => {
  expect(clearBook({ from: june(1), to: june(30) })).toEqual({
    ok: true,
    value: { obligations: [], futureMargins: [], totals: [], deliveries: [], positions: [] },
    warnings: [],
  });
});

test('any text is a name, and owners are kept apart and in order', () => {
  const owners = [
    ['A', null],
    ['A', ''],
    ['A', 'constructor'],
    ['A constructor', null],
    ['__proto__', '__proto__'],
    ['Счёт', null],
  ];
  const trades = owners.map(([account, client]) => trade(10, 1, '2', { account, client }));
  const input = book(10, 10, { trades: trades.toReversed(), settlementPrices: [price(10, '3')] });
  const { obligations, totals, positions } = unwrap(clearBook(input));
  for (const rows of [obligations, totals, positions]) {
    expect(rows.map(({ account, client }) => [account, client])).toEqual(owners);
  }
});

test('totals net by due date and currency across the change of 2026-03-23, and keep a zero', () => {
  const on = (date, quantity, code) => ({ account: 'A', code, date, quantity, price: 10 });
  const atPar = { minStep: 1, stepValue: 1 };
  const input = {
    from: '2026-03-19',
    to: '2026-03-23',
    trades: [
      on('2026-03-19', 1, INDEX),
      on('2026-03-20', -1, 'OZONP170626CE4000'),
      on('2026-03-20', 2, 'SBERP170626CE300'),
      on('2026-03-23', 3, 'OZONP170626CE4000'),
    ],
    terms: [
      { asset: 'IUSD2', terms: atPar },
      { asset: 'OZON', terms: atPar },
      { asset: 'SBER', terms: { ...atPar, settlementCurrency: 'CNY' } },
    ],
  };
  const { totals } = unwrap(clearBook(input));
  expect(totals.map(({ dueDate, amount, currency }) => `${dueDate} ${amount} ${currency}`)).toEqual(
    ['2026-03-20 -20.00 CNY', '2026-03-20 0.00 RUB', '2026-03-24 -30.00 RUB'],
  );
});

test('repeated warnings are merged', () => {
  const trades = many(20, (n) => trade(13, 1, '2.005', { account: `A${n}`, code: ` ${BRENT}` }));
  const { warnings } = clearBook(book(15, 15, { trades, settlementPrices: [price(15, '3')] }));
  expect(warnings.map(({ code }) => code)).toEqual([
    'INPUT_NORMALIZED',
    'INPUT_NORMALIZED',
    'OFF_TICK',
  ]);
});

test('every bad row is reported at once, with its path', () => {
  const input = book(10, 14, {
    positions: [
      position(1, '2'),
      position(1, '2.5', { account: 'B' }),
      position(0.5, '-2'),
      position(1, '2', { code: 'BR-7.26M090626CA80' }),
    ],
    trades: [
      trade(9, 1, '2'),
      trade(13, 1, '2'),
      trade(18, 1, '2'),
      trade(10, 1.5, '1,234', { client: 'x'.repeat(201) }),
      trade(15, 1, '2', { code: 'BR-7.26M' }),
      trade(10, 1, '2', { code: 'GCM00000R6HC' }),
      trade(13, 1, '2', { code: INDEX }),
    ],
    instructions: [instruction(9, 'CANCEL', -1)],
    settlementPrices: [price(10, '3')],
  });
  expect(problemsOf(input)).toEqual([
    'INVALID_INPUT positions.1.settlementPrice',
    'INVALID_INPUT positions.2.quantity',
    'INVALID_INPUT positions.2.settlementPrice',
    'CONTRACT_EXPIRED positions.3.code',
    'INVALID_INPUT trades.0.date',
    'INVALID_INPUT trades.1.date',
    'CONTRACT_EXPIRED trades.2.date',
    'INVALID_INPUT trades.3.client',
    'INVALID_INPUT trades.3.quantity',
    'INVALID_INPUT trades.3.price',
    'INVALID_CODE trades.4.code',
    'INVALID_INPUT trades.4.date',
    'NOT_ALLOWED trades.5.code',
    'NOT_A_TRADING_DAY trades.6.date',
    'INVALID_INPUT instructions.0.kind',
    'INVALID_INPUT instructions.0.quantity',
    'INVALID_INPUT instructions.0.date',
    'MISSING_PRICE settlementPrices',
  ]);
});

test('a refused trade does not make its instruction look too large', () => {
  const rows = { trades: [trade(10, 0, '2')], instructions: [instruction(10, 'EXERCISE', 1)] };
  expect(problemsOf(book(10, 10, rows))).toEqual(['INVALID_INPUT trades.0.quantity']);
});

test('a period cannot end before it starts', () => {
  expect(problemsOf({ from: june(2), to: june(1) })).toEqual(['INVALID_INPUT to']);
});

describe('limits', () => {
  test.each([
    [200_000, []],
    [200_001, ['LIMIT_EXCEEDED ']],
  ])('%d rows in all lists together', (rows, expected) => {
    const input = book(10, 10, {
      usdRates: Array(100_000).fill(rate(30, 80)),
      settlementPrices: Array(rows - 100_000).fill(price(30, 1)),
    });
    expect(problemsOf(input)).toEqual(expected);
  });

  test('500,000 position-days', () => {
    // These 28 weeks have 140 weekdays, of which 23 February, 1 May and 12 June are closed, and the
    // three days after them are open: 3571 × 140 = 499,940.
    const prepare = (upfront) =>
      prepareBook({
        from: '2026-01-12',
        to: '2026-07-29',
        positions: [
          ...many(3571, (n) => position(1, 1, { account: `A${n}`, code: 'RI110000BL6' })),
          ...many(upfront, (n) => position(1, null, { account: `A${n}`, code: INDEX })),
        ],
      });
    expect(unwrap(prepare(60)).size.positionDays).toBe(500_000);
    expect(prepare(61).errors).toMatchObject([{ code: 'LIMIT_EXCEEDED' }]);
  });

  test.each([
    [1000, 'INVALID_INPUT trades.999.quantity'],
    [1500, 'LIMIT_EXCEEDED '],
  ])('of %d problems 1,000 are listed', (count, last) => {
    const problems = problemsOf(book(10, 10, { trades: many(count, () => trade(10, 0, '2')) }));
    expect(problems).toHaveLength(Math.min(count, 1001));
    expect(problems.at(-1)).toBe(last);
  });

  test('a net position stays within the largest quantity', () => {
    const rows = { positions: [position(MOST, '2')], settlementPrices: [price(10, '3')] };
    const trades = [trade(10, 1, '3'), trade(10, -1, '3')];
    const { totals } = unwrap(clearBook(book(10, 10, { ...rows, trades })));
    expect(totals).toMatchObject([{ amount: '1717986917600.00' }]);
    expect(problemsOf(book(10, 10, { ...rows, trades: [trades[0]] }))).toEqual([
      'LIMIT_EXCEEDED trades',
    ]);
  });
});

describe("a prepared book's size", () => {
  test('counts an expiry on a closed day', () => {
    const input = book(13, 14, { positions: [position(1, '2', { code: 'BR-7.26M140626CA80' })] });
    expect(unwrap(prepareBook(input)).size).toMatchObject({ positionDays: 1, ownerDays: 1 });
  });

  test('counts a position that a sale reopens after an early exercise', () => {
    const input = book(8, 11, {
      positions: [position(5, '2')],
      instructions: [instruction(8, 'EXERCISE', 5)],
      trades: [trade(9, -5, '2')],
    });
    expect(unwrap(prepareBook(input)).size.positionDays).toBe(4);
  });

  test('allows a total for each currency and moved due date', () => {
    const codes = many(12, (n) => `BR-7.26M170626CA${70 + n}`);
    const input = book(17, 17, {
      positions: codes.map((code) => position(1, '2', { code })),
      underlyingPrices: [fixing(17, '60')],
      terms: codes.map((code, n) => ({
        code,
        terms: { settlementDate: june(20 + (n >> 1)), settlementCurrency: n % 2 ? 'USD' : 'RUB' },
      })),
    });
    const { size, clear } = unwrap(prepareBook(input));
    expect([unwrap(clear()).totals.length, size.ownerDays]).toEqual([12, 12]);
  });
});
