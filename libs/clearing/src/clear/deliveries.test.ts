import { unwrap } from 'kopeck/outcome';
import { clearBook } from '../clear-book';
import {
  book,
  errorsOf,
  instruction,
  june,
  linesOf,
  position,
  price,
  SI,
  trade,
  warningsOf,
} from '../testing/rows';

/** It ends a week before its future. */
const WEEKLY = { code: 'Si-6.26M110626CA80000' };
/** They end with their future. */
const CALL = { code: 'Si-6.26M180626CA80000' };
const PUT = { code: 'Si-6.26M180626PA80000' };
const si = { code: SI };

const exercised = (rest) =>
  book(11, 15, {
    positions: [position(2, '450', WEEKLY)],
    settlementPrices: [price(11, '80500', SI), price(15, '80300', SI)],
    marginDeliveries: true,
    ...rest,
  });

test.each([
  [
    'an exercised call carries on as a future bought at the strike',
    exercised(),
    [
      '11: -900.00 due 15',
      '11: 1000.00 on Si-6.26',
      '15: -400.00 on Si-6.26',
      '11: 2 Si-6.26',
      'open: 2 Si-6.26 at 80300',
    ],
  ],
  [
    'without marginDeliveries it is only reported',
    exercised({ marginDeliveries: undefined }),
    ['11: -900.00 due 15', '11: 2 Si-6.26'],
  ],
  [
    'a delivery closes a hedge',
    exercised({ positions: [position(2, '450', WEEKLY), position(-2, '80400', si)] }),
    // −2 × 100 on the hedge, and 2 × 500 on the delivery.
    ['11: -900.00 due 15', '11: 800.00 on Si-6.26', '11: 2 Si-6.26'],
  ],
  [
    'when an option and its future end together, the margin is the whole cash value',
    book(18, 19, {
      positions: [position(-3, '700', PUT)],
      settlementPrices: [price(18, '79200', SI)],
      marginDeliveries: true,
    }),
    ['18: 2100.00 due 19', '18: -2400.00 on Si-6.26', '18: 3 Si-6.26'],
  ],
  [
    'an early exercise opens the future on its day',
    book(9, 9, {
      positions: [position(3, '900', CALL)],
      instructions: [instruction(9, 'EXERCISE', 1, CALL)],
      settlementPrices: [price(9, '1000', CALL.code), price(9, '80700', SI)],
      marginDeliveries: true,
    }),
    // 2 × 100 − 900.
    [
      '09: -700.00 due 10',
      '09: 700.00 on Si-6.26',
      '09: 1 Si-6.26',
      'open: 1 Si-6.26 at 80700',
      `open: 2 ${CALL.code} at 1000`,
    ],
  ],
])('%s', (_, input, lines) => {
  expect(linesOf(input)).toEqual(lines);
});

test.each(['79000', '80000', '81000'])(
  'a call, a written put and a sold future net to nothing on every day, ending at %s',
  (last) => {
    // By put-call parity, call − put = future − strike.
    const days = [
      [16, '80300', '500', '200'],
      [17, '79900', '150', '250'],
    ];
    const { totals, positions } = unwrap(
      clearBook(
        book(16, 19, {
          trades: [trade(16, 2, '450', CALL), trade(16, -2, '250', PUT), trade(16, -2, 80200, si)],
          settlementPrices: [
            ...days.flatMap(([day, ...prices]) =>
              [SI, CALL.code, PUT.code].map((code, index) => price(day, prices[index], code)),
            ),
            price(18, last, SI),
          ],
          marginDeliveries: true,
        }),
      ),
    );
    expect(totals.map(({ amount }) => amount)).toEqual(['0.00', '0.00', '0.00']);
    expect(positions).toEqual([]);
  },
);

test('a delivered future needs its prices', () => {
  expect(errorsOf(exercised({ settlementPrices: [price(11, '80500', SI)] }))).toEqual([
    'MISSING_PRICE SETTLEMENT_PRICE_MISSING settlementPrices',
  ]);
});

test('a future that has ended cannot be delivered', () => {
  const terms = [{ code: SI, terms: { lastTradingDay: june(10) } }];
  expect(errorsOf(exercised({ terms }))).toEqual([
    'CONTRACT_EXPIRED DELIVERED_FUTURE_ENDED positions.0.code',
  ]);
});

describe('a broker that lists a delivery as a trade', () => {
  const doubts = (rest) => warningsOf(exercised(rest)).filter((w) => w.startsWith('IMPLAUSIBLE'));
  const twin = trade(11, 2, '80000', si);

  test('is suspected when both are counted', () => {
    expect(doubts({ trades: [twin] })).toEqual(['IMPLAUSIBLE DELIVERY_ALSO_A_TRADE trades.0']);
  });

  test.each([
    ['at another price', { trades: [{ ...twin, price: '80001' }] }],
    ['of another size', { trades: [{ ...twin, quantity: -2 }] }],
    ['of another owner', { trades: [{ ...twin, account: 'B' }] }],
    ['that stands in for the delivery', { trades: [twin], marginDeliveries: false }],
  ])('is not seen in a trade %s', (_, rest) => {
    expect(doubts(rest)).toEqual([]);
  });

  test('and a delivery left out of a book that holds its future is doubted', () => {
    expect(doubts({ trades: [trade(11, -2, '80400', si)], marginDeliveries: false })).toEqual([
      'IMPLAUSIBLE DELIVERY_NOT_MARGINED marginDeliveries',
    ]);
  });
});
