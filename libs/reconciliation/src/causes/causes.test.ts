import fc from 'fast-check';
import { messageOf } from 'kopeck/outcome';
import {
  bookOf,
  CALL,
  causesOf,
  check,
  exactK,
  figure,
  FRIDAY,
  k,
  kindsOf,
  margin,
  MONDAY,
  money,
  prices,
  RTS,
  SBER,
  SI,
  SI_BOOK,
  sum,
  THURSDAY,
  trade,
  TUESDAY,
  WEDNESDAY,
} from '../testing/books';

const detailsOf = ({ details }) =>
  Object.fromEntries(details.map(({ name, value }) => [name, value]));

const HEDGED = bookOf(THURSDAY, {
  marginDeliveries: true,
  trades: [
    trade(CALL, MONDAY, 70, 1400),
    trade(RTS, MONDAY, -30, 110_250),
    trade(CALL, TUESDAY, 9, 1790, { id: '1925033146153871234' }),
    trade(CALL, TUESDAY, -4, 1860),
    trade(RTS, TUESDAY, -7, 110_930),
    trade(CALL, THURSDAY, 3, 1500),
  ],
  settlementPrices: [
    ...prices(CALL, 1530, 1910, 1240),
    ...prices(RTS, 110_290, 111_170, 110_820, 111_660),
  ],
});

/** Tuesday's legs. The first of each is the position carried. */
const OPTION = [
  [70, 1530, 1910],
  [9, 1790, 1910],
  [-4, 1860, 1910],
];
const FUTURE = [
  [-30, 110_290, 111_170],
  [-7, 110_930, 111_170],
];
const pointsOf = (legs) =>
  legs.reduce((total, [quantity, from, to]) => total + quantity * (to - from), 0);

const ROUNDINGS = {
  PRICE: margin,
  DIFFERENCE: (legs, k) => sum(legs.map(([n, from, to]) => money(k.times(to - from)).times(n))),
  TRADE: (legs, k) => sum(legs.map(([n, from, to]) => money(k.times(n * (to - from))))),
  SUM: (legs, k) => money(k.times(pointsOf(legs))),
};

describe.each([
  ['an option', CALL, OPTION],
  ['a future', RTS, FUTURE],
  ['a whole day', null, [...OPTION, ...FUTURE]],
])('the figure of %s', (_, code, legs) => {
  const ours = margin(legs, k(TUESDAY));
  const reasonsOf = (amount) =>
    causesOf(HEDGED, figure(code, TUESDAY, amount)).map(({ kind, reason }) => `${kind} ${reason}`);
  const [carried, traded] = [true, false].map((is) =>
    legs.filter((leg) => [OPTION[0], FUTURE[0]].includes(leg) === is),
  );
  const atOwnRates = sum(
    carried.map(([n, from, to]) =>
      money(k(TUESDAY).times(to))
        .minus(money(k(MONDAY).times(from)))
        .times(n),
    ),
  ).plus(margin(traded, k(TUESDAY)));
  const last = margin(legs.slice(-1), k(TUESDAY));

  test('agrees when it follows the specification', () => {
    expect(check(HEDGED, [figure(code, TUESDAY, ours)]).matched).toBe(1);
  });

  test.each([
    ['SIGN CAUSE_OTHER_SIGN', ours.negated()],
    ['ROUNDING CAUSE_OTHER_ROUNDING', margin(legs, exactK(TUESDAY))],
    ['RATE CAUSE_PREVIOUS_RATE', margin(legs, k(MONDAY))],
    ['RATE CAUSE_RATE_OF_EACH_PRICE', atOwnRates],
    ['TRADE CAUSE_TRADE', ours.minus(last)],
    ['TRADE CAUSE_TRADE', ours.plus(last)],
    ['SCALE CAUSE_FACTOR', ours.times(10)],
    ['SCALE CAUSE_FACTOR', ours.times(1000)],
    ['SCALE CAUSE_FACTOR', money(ours.div(100))],
    ['SCALE CAUSE_FACTOR', ours.div(1000)],
    ['SCALE CAUSE_POINTS', money(sum([pointsOf(legs)]))],
  ])('is explained by %s at %s, and by nothing 70 roubles away', (reason, amount) => {
    expect(reasonsOf(amount)).toEqual([reason]);
    expect(reasonsOf(amount.plus(70))).toEqual([]);
  });

  test('is not explained when a cause misses by a kopeck', () => {
    for (const amount of [
      ours.negated(),
      margin(legs, k(MONDAY)),
      ours.minus(last),
      ours.times(10),
    ]) {
      expect(reasonsOf(amount.plus('0.01'))).toEqual([]);
    }
  });
});

test('ROUNDING is named for just the figures that some way of rounding gives', () => {
  const price = fc.integer({ min: 1, max: 900 }).map((steps) => 10 * steps);
  const quantity = fc.integer({ min: -300, max: 300 }).filter(Boolean);
  fc.assert(
    fc.property(
      fc.array(fc.tuple(quantity, price), { minLength: 1, maxLength: 4 }),
      price,
      (deals, close) => {
        const book = bookOf(MONDAY, {
          trades: deals.map(([n, at]) => trade(CALL, MONDAY, n, at)),
          settlementPrices: prices(CALL, close),
        });
        const legs = deals.map(([n, at]) => [n, at, close]);
        const ours = margin(legs, k(MONDAY));
        const ways = Object.values(ROUNDINGS).flatMap((way) => [
          way(legs, k(MONDAY)),
          way(legs, exactK(MONDAY)),
        ]);
        for (const amount of [...ways, ours.plus('0.01'), ours.minus('0.02')].filter(
          (each) => !each.eq(ours),
        )) {
          const isRounding = kindsOf(book, figure(CALL, MONDAY, amount)).includes('ROUNDING');
          expect(isRounding).toBe(ways.some((way) => way.eq(amount)));
        }
      },
    ),
    { numRuns: 40 },
  );
});

test('a whole day may be rounded once over all of its contracts', () => {
  // At k = 1.60247, ten points are 16.0247: twice 16.02 by contract, and 32.05 together.
  const book = bookOf(MONDAY, {
    trades: [trade(CALL, MONDAY, 1, 10), trade('RI115000BK6', MONDAY, 1, 30)],
    settlementPrices: [...prices(CALL, 20), ...prices('RI115000BK6', 40)],
  });
  // By price: 32.05 − 16.02 and 64.10 − 48.07.
  expect(check(book, [figure(null, MONDAY, '32.06')]).matched).toBe(1);
  expect(detailsOf(causesOf(book, figure(null, MONDAY, '32.05'))[0])).toEqual({
    roundsK: 'true',
    rounded: 'TOTAL',
  });
});

test('an unchanged price has no margin, unless each price keeps its own rate', () => {
  const book = bookOf(TUESDAY, {
    trades: [trade(CALL, MONDAY, 1, 1000)],
    settlementPrices: prices(CALL, 1000, 1000),
  });
  // 1619.74 − 1602.47
  const [difference] = check(book, [figure(CALL, TUESDAY, '17.27')]).differences;
  expect(difference).toMatchObject({ computed: '0.00', causes: [{ kind: 'RATE' }] });
  expect(messageOf(difference, 'RU')).toContain('80,1234 вместо 80,9871');
});

test("the first day's RATE needs the rate of the day before the period", () => {
  const book = {
    ...HEDGED,
    from: TUESDAY,
    to: TUESDAY,
    positions: [{ account: 'A', code: CALL, quantity: 70 }],
    trades: [],
  };
  const row = figure(CALL, TUESDAY, margin([OPTION[0]], k(MONDAY)));
  expect(kindsOf(book, row)).toEqual(['RATE']);
  expect(kindsOf({ ...book, usdRates: book.usdRates.slice(1) }, row)).toEqual([]);
});

describe('TRADE', () => {
  test("names the trade's number and its row, in both languages", () => {
    const [cause] = causesOf(
      HEDGED,
      figure(CALL, TUESDAY, margin([OPTION[0], OPTION[2]], k(TUESDAY))),
    );
    expect(cause.path).toEqual(['book', 'trades', '2']);
    expect(detailsOf(cause)).toMatchObject({
      id: '1925033146153871234',
      fault: 'LEFT_OUT',
      quantity: '9',
      price: '1790',
    });
    expect(cause.message).toContain('trade 1925033146153871234 is left out: the purchase of 9');
    expect(messageOf(cause, 'RU')).toContain('не учитывать сделку № 1925033146153871234: покупку');
  });

  test('is named once when several trades fit, and says so', () => {
    const trades = ['1', '2', '3'].map((id) => trade(SI, MONDAY, 1, 80_000, { id }));
    const causes = causesOf({ ...SI_BOOK, trades }, figure(SI, MONDAY, 200));
    expect(causes.map(detailsOf)).toMatchObject([{ id: '1', others: '2' }]);
  });

  test('does not take the carried position for a trade', () => {
    expect(kindsOf(HEDGED, figure(CALL, TUESDAY, margin(OPTION.slice(1), k(TUESDAY))))).toEqual([]);
  });

  test('names no trade whose own margin is unknown, on a flat day with no price', () => {
    const book = bookOf(MONDAY, {
      trades: [trade(SI, MONDAY, 1, 80_000), trade(SI, MONDAY, -1, 80_050)],
    });
    expect(kindsOf(book, figure(SI, MONDAY, 80_050))).toEqual([]);
  });
});

describe('on the last day', () => {
  // 75 calls are carried and 3 are bought. All end 1660 points in the money, and become futures.
  const option = (end, bought = 3) => [
    [75, 1240, end],
    [bought, 1500, end],
  ];
  const future = (delivered) => [
    [-37, 110_820, 111_660],
    [delivered, 110_000, 111_660],
  ];
  const amountOf = (...legs) => margin(legs.flat(), k(THURSDAY));

  test('EXPIRY is the option ended at its intrinsic value', () => {
    expect(check(HEDGED, [figure(CALL, THURSDAY, amountOf(option(0)))]).matched).toBe(1);
    expect(kindsOf(HEDGED, figure(CALL, THURSDAY, amountOf(option(1660))))).toEqual(['EXPIRY']);
    expect(kindsOf(HEDGED, figure(null, THURSDAY, amountOf(option(1660), future(78))))).toEqual([
      'EXPIRY',
    ]);
    expect(kindsOf(HEDGED, figure(CALL, THURSDAY, amountOf(option(1650))))).toEqual([]);
  });

  test("a future's figure may lack the delivery, which is a trade at the strike", () => {
    expect(check(HEDGED, [figure(RTS, THURSDAY, amountOf(future(78)))]).matched).toBe(1);
    const causes = causesOf(HEDGED, figure(RTS, THURSDAY, amountOf(future(0))));
    expect(causes).toMatchObject([{ kind: 'TRADE', reason: 'CAUSE_DELIVERY', path: [] }]);
    expect(causes[0].message).toContain('the purchase of 78 RTS-12.26 at the strike of 110000');
    expect(kindsOf(HEDGED, figure(RTS, THURSDAY, amountOf(future(77))))).toEqual([]);
  });

  test('a delivery that the book also has as a trade is named as that trade', () => {
    const book = { ...HEDGED, trades: [...HEDGED.trades, trade(RTS, THURSDAY, 78, 110_000)] };
    expect(causesOf(book, figure(RTS, THURSDAY, amountOf(future(78))))).toMatchObject([
      { reason: 'CAUSE_TRADE', path: ['book', 'trades', '6'] },
    ]);
  });

  test("a delivered future's margin takes the other causes too", () => {
    const kindsAt = (amount) => kindsOf(HEDGED, figure(RTS, THURSDAY, amount));
    expect(kindsAt(margin(future(78), k(WEDNESDAY)))).toEqual(['RATE']);
    expect(kindsAt(ROUNDINGS.SUM(future(78), k(THURSDAY)))).toEqual(['ROUNDING']);
    expect(kindsAt(pointsOf(future(78)))).toEqual(['SCALE']);
    expect(kindsAt(margin([[-37, 111_170, 110_820]], k(WEDNESDAY)))).toEqual(['DATE']);
  });

  test.each([
    ['alone', 0, 78],
    ['with the futures that it delivers', 0, 75],
    ['twice, with its futures', 6, 81],
  ])('a trade is missed or repeated %s', (_, bought, delivered) => {
    const [cause] = causesOf(
      HEDGED,
      figure(null, THURSDAY, amountOf(option(0, bought), future(delivered))),
    );
    expect(cause).toMatchObject({ kind: 'TRADE', path: ['book', 'trades', '5'] });
  });
});

test('EXPIRY covers the contracts of an early exercise, and not those that stay', () => {
  const instructions = [
    { account: 'A', code: CALL, date: WEDNESDAY, kind: 'EXERCISE', quantity: 5 },
  ];
  const book = { ...HEDGED, instructions };
  const amountAt = (end) =>
    margin(
      [
        [70, 1910, 1240],
        [5, 1910, end],
      ],
      k(WEDNESDAY),
    );
  expect(check(book, [figure(CALL, WEDNESDAY, amountAt(0))]).matched).toBe(1);
  expect(kindsOf(book, figure(CALL, WEDNESDAY, amountAt(820)))).toEqual(['EXPIRY']);
});

describe('an upfront option', () => {
  // Premiums of −123.50 on Monday and −18 on Wednesday, when 12 calls settle at 7.25 for 87.
  const book = bookOf(WEDNESDAY, {
    trades: [trade(SBER, MONDAY, 10, '12.35'), trade(SBER, WEDNESDAY, 2, '9')],
    underlyingPrices: [{ underlying: 'SBER', date: WEDNESDAY, price: '307.25' }],
  });

  test.each([
    [MONDAY, '123.50', ['SIGN']],
    [MONDAY, '-12350', ['SCALE']],
    [MONDAY, '-247', ['TRADE']],
    [TUESDAY, '-123.50', ['DATE']],
    [WEDNESDAY, '87', ['TRADE']],
    [WEDNESDAY, '72.50', ['TRADE']],
    [WEDNESDAY, '70', []],
  ])('on %s, %s is explained by %j', (date, amount, kinds) => {
    expect(kindsOf(book, figure(SBER, date, amount))).toEqual(kinds);
  });

  test('in a currency has the rate and the rounding as causes too', () => {
    const terms = [
      { asset: 'SBER', terms: { minStep: '0.03', stepValue: '0.01', stepValueCurrency: 'USD' } },
    ];
    const inDollars = bookOf(TUESDAY, { trades: [trade(SBER, TUESDAY, 100, '1.5')], terms });
    // A contract costs half a dollar: 40.49355 roubles, or 40.0617 the day before.
    expect(check(inDollars, [figure(SBER, TUESDAY, '-4049')]).matched).toBe(1);
    expect(kindsOf(inDollars, figure(SBER, TUESDAY, '-4006'))).toEqual(['RATE']);
    expect(kindsOf(inDollars, figure(SBER, TUESDAY, '-4049.36'))).toEqual(['ROUNDING']);
  });

  test("may be booked on its due date in a day's total whose margin is not", () => {
    const both = {
      ...book,
      trades: [...book.trades, ...SI_BOOK.trades],
      settlementPrices: SI_BOOK.settlementPrices,
    };
    expect(causesOf(both, figure(null, TUESDAY, '-183.50'))).toMatchObject([
      { reason: 'CAUSE_PAYMENTS_OF_OTHER_DAY' },
    ]);
  });
});

describe.each([SI, null])('DATE, with the code %s', (code) => {
  const outline = (reported, book = SI_BOOK) =>
    check(
      book,
      reported.map(([date, amount]) => figure(code, date, amount)),
    ).differences.map(({ date, reported, computed, causes }) => [
      date,
      reported,
      computed,
      ...causes.map((cause) => `${cause.kind} ${detailsOf(cause).date}`),
    ]);

  test('explains a statement by due dates, to the day after the period', () => {
    expect(
      outline([
        [TUESDAY, 200],
        [WEDNESDAY, -60],
        [THURSDAY, 500],
      ]),
    ).toEqual([
      [TUESDAY, '200.00', '-60.00', `DATE ${MONDAY}`],
      [WEDNESDAY, '-60.00', '500.00', `DATE ${TUESDAY}`],
      [THURSDAY, '500.00', null, `DATE ${WEDNESDAY}`],
    ]);
  });

  test('explains both ends of one amount that has moved', () => {
    expect(
      outline([
        [MONDAY, 200],
        [WEDNESDAY, 440],
      ]),
    ).toEqual([
      [TUESDAY, null, '-60.00', `DATE ${WEDNESDAY}`],
      [WEDNESDAY, '440.00', '500.00', `DATE ${TUESDAY}`],
    ]);
  });

  test('looks one trading day each way, over a weekend, and no further', () => {
    expect(outline([[MONDAY, -60]])).toEqual([[MONDAY, '-60.00', '200.00', `DATE ${TUESDAY}`]]);
    expect(outline([[MONDAY, 500]])).toEqual([[MONDAY, '500.00', '200.00']]);
    const book = {
      ...SI_BOOK,
      to: FRIDAY,
      settlementPrices: prices(SI, 1e5, 1e5, 1e5, 1e5, 100_007),
    };
    expect(outline([['2026-11-23', 14]], book)).toEqual([
      ['2026-11-23', '14.00', null, `DATE ${FRIDAY}`],
    ]);
  });
});

test('every kind that fits is named, in a fixed order', () => {
  // A gain of 200 and a loss of 100: without the gain, the day's sign turns.
  const trades = [trade(SI, MONDAY, 2, 80_000), trade(SI, MONDAY, -1, 80_000)];
  expect(kindsOf({ ...SI_BOOK, trades }, figure(SI, MONDAY, -100))).toEqual(['SIGN', 'TRADE']);
});
