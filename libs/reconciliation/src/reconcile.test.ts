import { clearBook } from 'kopeck/clearing';
import { messageOf, unwrap } from 'kopeck/outcome';
import { reconcile } from '.';
import {
  bookOf,
  CALL,
  check,
  figure,
  FRIDAY,
  MONDAY,
  prices,
  SATURDAY,
  SBER,
  SI,
  SI_BOOK,
  THURSDAY,
  trade,
  TUESDAY,
  WEDNESDAY,
} from './testing/books';

const AGREEING = [figure(SI, MONDAY, 200), figure(SI, TUESDAY, -60), figure(SI, WEDNESDAY, 500)];

/** The futures, and a premium of −123.50 on Tuesday. The option lapses. */
const MIXED = {
  ...SI_BOOK,
  trades: [...SI_BOOK.trades, trade(SBER, TUESDAY, 10, '12.35')],
  underlyingPrices: [{ underlying: 'SBER', date: WEDNESDAY, price: 290 }],
};

/** The count of matches, the differences in short, and the reconciliation's own warnings. */
function outline(book, reported, tolerance?) {
  const result = reconcile({ book, reported, tolerance });
  const { matched, differences } = unwrap(result);
  return [
    matched,
    ...differences.map(
      ({ date, code, reported, computed }) => `${date.slice(8)} ${code} ${reported} ${computed}`,
    ),
    ...result.warnings
      .filter(({ path }) => path[0] !== 'book')
      .map(({ reason, path }) => `${reason} ${path.join('.')}`),
  ];
}

const problemsOf = (input, context?) =>
  reconcile(input, context).errors.map(({ code, path }) => `${code} ${path.join('.')}`);

test('a statement that agrees raises nothing, and comes with the book’s own', () => {
  const result = reconcile({ book: SI_BOOK, reported: AGREEING });
  expect(result).toMatchObject({ value: { matched: 3, differences: [] }, warnings: [] });
  expect(result.value.statement.totals).toEqual(unwrap(clearBook(SI_BOOK)).totals);
});

test('a difference has both figures, and says when it has no cause', () => {
  const [difference] = check(SI_BOOK, [figure('SiZ6', '17.11.2026', '-1 234,5')]).differences;
  expect(difference).toMatchObject({
    account: 'A',
    client: null,
    code: SI,
    date: TUESDAY,
    reported: '-1234.50',
    computed: '-60.00',
    difference: '-1174.50',
    currency: 'RUB',
    causes: [],
  });
  expect(difference.message).toContain('No known cause');
  expect(messageOf(difference, 'RU')).toContain('Ни одна из известных причин');
});

test('rows add up over every spelling of a code, whether the book has it or not', () => {
  const rows = (codes) => codes.map((code) => figure(code, MONDAY, 50));
  expect(outline(SI_BOOK, rows([SI, 'SiZ6', 'siz6', 'SPBFUT.SiZ6']))).toEqual([
    1,
    'DAYS_NOT_COMPARED reported',
  ]);
  expect(outline(SI_BOOK, [AGREEING[0], ...rows([CALL, 'RI110000BK6'])])).toEqual([
    1,
    `16 ${CALL} 100.00 null`,
    'DAYS_NOT_COMPARED reported',
  ]);
});

test('differences are sorted whatever the order of the rows', () => {
  const reported = [figure(SI, WEDNESDAY, 1), figure(SI, MONDAY, 1), figure(CALL, MONDAY, 1)];
  expect(outline(SI_BOOK, reported)).toEqual([
    0,
    `16 ${CALL} 1.00 null`,
    `16 ${SI} 1.00 200.00`,
    `17 ${SI} null -60.00`,
    `18 ${SI} 1.00 500.00`,
  ]);
});

describe('what is compared', () => {
  test('an amount with no figure is a difference only from the first reported day to the last', () => {
    expect(outline(SI_BOOK, [AGREEING[0], AGREEING[2]])).toEqual([2, `17 ${SI} null -60.00`]);
    const result = reconcile({ book: SI_BOOK, reported: [AGREEING[1]] });
    expect(result.value).toMatchObject({ matched: 1, differences: [] });
    expect(result.warnings).toMatchObject([
      {
        code: 'NOT_COMPARED',
        message: expect.stringContaining(`2 in all, the first for account "A" on ${MONDAY}`),
      },
    ]);
  });

  test('an owner with no row is left out, with a warning', () => {
    const trades = [...SI_BOOK.trades, trade(SI, MONDAY, 1, 80_000, { client: 'c' })];
    expect(outline({ ...SI_BOOK, trades }, AGREEING)).toEqual([3, 'OWNERS_NOT_COMPARED reported']);
    expect(outline(SI_BOOK, [])).toEqual([0, 'OWNERS_NOT_COMPARED reported']);
  });

  test('a figure with no code covers all of the day, and a day that lacks one lacks a total', () => {
    const totals = [
      figure(null, MONDAY, 200),
      figure(null, TUESDAY, '-183.50'),
      figure(undefined, WEDNESDAY, 500),
    ];
    expect(outline(MIXED, totals)).toEqual([3]);
    expect(outline(MIXED, [totals[0], totals[2]])).toEqual([2, '17 null null -183.50']);
  });

  test('a day may be reported both by contract and as a whole, and each is checked', () => {
    const rows = (total) => [AGREEING[0], AGREEING[1], figure(null, TUESDAY, total), AGREEING[2]];
    expect(outline(MIXED, rows('-183.50'))).toEqual([4]);
    expect(outline(MIXED, rows('-190'))).toEqual([3, '17 null -190.00 -183.50']);
  });

  test.each([SI, null])('figures of margin alone, for %s, leave premiums out', (code) => {
    const rows = AGREEING.map((row) => ({ ...row, code, marginOnly: true }));
    expect(outline(MIXED, rows)).toEqual([3, 'PAYMENTS_NOT_COMPARED reported']);
    expect(outline(MIXED, [...rows, figure(code && SBER, TUESDAY, '-123.50')])).toEqual([
      code ? 4 : 3,
    ]);
  });

  test('other figures must have the premiums', () => {
    expect(outline(MIXED, AGREEING)).toEqual([3, `17 ${SBER} null -123.50`]);
  });

  test('a zero agrees with no amount, and an amount of zero needs no figure', () => {
    const still = { ...SI_BOOK, settlementPrices: prices(SI, 80_100, 80_100, 80_350) };
    expect(outline(still, [AGREEING[0], AGREEING[2]])).toEqual([2]);
    const zeros = [
      figure(SI, TUESDAY, '-0.00'),
      figure(CALL, TUESDAY, 0),
      figure(null, TUESDAY, 0, { account: 'idle' }),
    ];
    expect(outline(still, [AGREEING[0], ...zeros, AGREEING[2]])).toEqual([5]);
  });

  test('a zero in place of an amount is a difference, with no cause made up for it', () => {
    expect(check(SI_BOOK, [figure(SI, TUESDAY, 0)]).differences).toMatchObject([
      { reported: '0.00', causes: [] },
    ]);
  });

  test("a missing figure is explained when the day's only trade is missing", () => {
    expect(check(MIXED, AGREEING).differences[0].causes).toMatchObject([
      { kind: 'TRADE', path: ['book', 'trades', '1'] },
    ]);
  });

  test('a perpetual is passed over with a warning', () => {
    expect(outline(SI_BOOK, [...AGREEING, figure('USDRUBF', MONDAY, 7)])).toEqual([
      3,
      'REPORTED_CONTRACT_NOT_COMPUTED reported.3.code',
    ]);
  });

  test('amounts in two currencies are compared by contract, and never added', () => {
    const terms = [
      {
        asset: 'SBER',
        terms: {
          minStep: '0.01',
          stepValue: '0.01',
          stepValueCurrency: 'CNY',
          settlementCurrency: 'CNY',
        },
      },
    ];
    const book = { ...MIXED, terms };
    expect(check(book, AGREEING).differences).toMatchObject([
      { computed: '-123.50', currency: 'CNY' },
    ]);
    expect(problemsOf({ book, reported: [figure(null, TUESDAY, '-183.50')] })).toEqual([
      'INVALID_INPUT reported.0.code',
    ]);
    expect(
      outline(book, [figure(null, MONDAY, 200), figure(null, WEDNESDAY, 500)])
        .slice(1)
        .sort(),
    ).toEqual(['17 null null -123.50', '17 null null -60.00']);
  });
});

describe('the tolerance', () => {
  test.each([
    ['-200', ['TOLERANCE_EXCUSES_WHOLE_FIGURE']],
    ['205', []],
  ])('of 1000 that excuses %s for 200 warns of %j', (amount, reasons) => {
    const reported = [figure(SI, MONDAY, amount)];
    const { warnings } = reconcile({ book: SI_BOOK, reported, tolerance: '1000' });
    const own = warnings.filter(({ path }) => path[0] === 'tolerance');
    expect(own.map(({ reason }) => reason)).toEqual(reasons);
  });

  test.each([
    ['200.05', 1],
    ['199.95', 1],
    ['200.06', 0],
    ['200.051', 0],
  ])('of 0.05 makes %s count as %i', (amount, matched) => {
    expect(check(SI_BOOK, [figure(SI, MONDAY, amount)], '0,05').matched).toBe(matched);
  });

  test('is none by default, even below a kopeck', () => {
    expect(check(SI_BOOK, [figure(SI, MONDAY, '200.004')]).differences).toMatchObject([
      { reported: '200.004', difference: '0.004', causes: [] },
    ]);
  });

  test('excuses no missing figure, and loosens no cause', () => {
    expect(
      check(SI_BOOK, [AGREEING[0], figure(SI, WEDNESDAY, -501)], 100).differences,
    ).toMatchObject([
      { reported: null, causes: [] },
      { reported: '-501.00', causes: [] },
    ]);
  });
});

describe('a slip in the reported rows', () => {
  test('a row sent twice is added up, and pointed out', () => {
    expect(outline(SI_BOOK, [...AGREEING, AGREEING[1]])).toEqual([
      2,
      `17 ${SI} -120.00 -60.00`,
      'REPORTED_ROW_REPEATED reported.3',
    ]);
  });

  test('so is a file of equal rows sent twice, whereas once raises no alarm', () => {
    const file = [AGREEING[0], figure(SI, TUESDAY, -30), figure(SI, TUESDAY, -30), AGREEING[2]];
    expect(outline(SI_BOOK, file)).toEqual([3]);
    expect(
      outline(SI_BOOK, [...file, ...file]).filter((line) => /REPEATED/.test(line)),
    ).toHaveLength(3);
  });

  test('an account that the book lacks is named', () => {
    expect(outline(SI_BOOK, [figure(SI, MONDAY, 200, { account: 'a' })])).toEqual([
      0,
      `16 ${SI} 200.00 null`,
      'REPORTED_ACCOUNT_UNKNOWN reported.0.account',
      'OWNERS_NOT_COMPARED reported',
    ]);
  });

  test('a client left out is named', () => {
    const book = { ...SI_BOOK, trades: [trade(SI, MONDAY, 2, 80_000, { client: 'c' })] };
    expect(reconcile({ book, reported: AGREEING }).warnings[0]).toMatchObject({
      path: ['reported', '0', 'client'],
      message: expect.stringContaining(
        'for account "A", whereas the book has account "A", client "c"',
      ),
    });
    expect(
      outline(
        book,
        AGREEING.map((row) => ({ ...row, client: 'c' })),
      ),
    ).toEqual([3]);
  });

  test('figures outside the period are left out, unless that leaves nothing', () => {
    // Thursday's is the same as Wednesday's, which is reported too: that is no DATE.
    const outside = [figure(SI, THURSDAY, 500), figure(SI, '2010-01-01', 1)];
    expect(outline(SI_BOOK, [...AGREEING, ...outside])).toEqual([
      3,
      'FIGURES_OUTSIDE_PERIOD reported.3.date',
    ]);
    expect(problemsOf({ book: SI_BOOK, reported: [figure(SI, '2025-11-17', -60)] })).toEqual([
      'INVALID_INPUT reported.0.date',
    ]);
  });

  test('a figure on a closed day is a difference, and the day is pointed out', () => {
    const book = {
      ...bookOf('2026-11-23', { trades: [trade(SI, SATURDAY, 1, 80_000)] }),
      settlementPrices: [{ code: SI, date: '2026-11-23', price: 80_040 }],
    };
    expect(outline(book, [figure(SI, FRIDAY, 0), figure(SI, SATURDAY, 40)])).toEqual([
      1,
      `21 ${SI} 40.00 null`,
      'REPORTED_ON_CLOSED_DAY reported.1.date',
      'DAYS_NOT_COMPARED reported',
    ]);
  });
});

test('problems of the book, the rows and the tolerance come at once', () => {
  const book = { ...SI_BOOK, trades: [trade(SI, MONDAY, 2, 'dear')] };
  const reported = [figure(SI, '31.11.2026', '1,234'), figure(SI, MONDAY, 1, { account: 7 })];
  expect(problemsOf({ book, reported, tolerance: -1 }).sort()).toEqual([
    'INVALID_INPUT book.trades.0.price',
    'INVALID_INPUT reported.0.amount',
    'INVALID_INPUT reported.0.date',
    'INVALID_INPUT reported.1.account',
    'INVALID_INPUT tolerance',
  ]);
});

test('a code that cannot be read is a problem of each row that has it', () => {
  const reported = [figure('Итого', MONDAY, 1), figure('', MONDAY, 1), figure('Итого', TUESDAY, 1)];
  expect(problemsOf({ book: SI_BOOK, reported })).toEqual(
    [0, 1, 2].map((row) => `INVALID_CODE reported.${row}.code`),
  );
});

test("the reported rows have the same limit as a book's", () => {
  const reported = Array(11).fill(AGREEING[0]);
  expect(problemsOf({ book: SI_BOOK, reported }, { limits: { rows: 10 } })).toEqual([
    'LIMIT_EXCEEDED reported',
  ]);
});
