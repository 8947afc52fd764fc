import { clearBook } from '../clear-book';
import {
  book,
  fixing,
  INDEX,
  instruction,
  linesOf,
  position,
  problemsOf,
  RECEIPT,
  trade,
} from '../testing/rows';

const AT_PAR = { minStep: '0.001', stepValue: '0.001' };
const terms = [
  { asset: 'UR2', terms: AT_PAR },
  { asset: 'OZON', terms: { ...AT_PAR, lotCoeff: 10 } },
];
const index = { code: INDEX };
const receipt = { code: RECEIPT };

test.each([
  [
    "IUSD2 4.1.3: a day's premiums are one sum, 3 × 79.01 − 80",
    book(11, 16, { trades: [trade(11, 3, '79.005', index), trade(11, -1, '80', index)] }),
    ['11: -157.03 due 15', `open: 2 ${INDEX} at null`],
  ],
  [
    'IUSD2 2.3, 4.2.2: the net position is rounded, for each client apart',
    book(17, 17, {
      positions: [
        position(1, null, { ...index, client: 'b' }),
        position(5, null, { ...index, client: 'a' }),
        position(-2, null, { code: INDEX.toLowerCase(), client: 'a' }),
      ],
      underlyingPrices: [fixing(17, '79.005', 'IUSD2')],
    }),
    ['17: 237.02 due 18', '17: 79.01 due 18'],
  ],
  [
    'receipts 2.1.3, 2.2.3: on the last day the premium comes before the settlement',
    book(17, 17, {
      trades: [trade(17, -2, '30', receipt)],
      underlyingPrices: [fixing(17, '405', 'OZON')],
    }),
    ['17: 60.00 due 18', '17: -100.00 due 18'],
  ],
  [
    'receipts 2.2.5: an option at the money leaves nothing',
    book(17, 17, {
      positions: [position(2, null, receipt)],
      underlyingPrices: [fixing(17, '400', 'OZON')],
    }),
    [],
  ],
  [
    'receipts 3.2: a position closed before its expiry needs no price',
    book(16, 17, {
      positions: [position(2, null, receipt)],
      trades: [trade(16, -2, '30', receipt)],
    }),
    ['16: 60.00 due 17'],
  ],
])('%s', (_, input, expected) => {
  expect(linesOf({ ...input, terms, usdRates: [] })).toEqual(expected);
});

test.each(['EXERCISE', 'REFUSE', 'ASSIGN'])('receipts 2.2.6: %s is not allowed', (kind) => {
  const instructions = [instruction(17, kind, 1, receipt)];
  expect(problemsOf(book(17, 17, { instructions }))).toEqual(['NOT_ALLOWED instructions.0.kind']);
});

test('one error names all that the trades and the expiry of an asset lack', () => {
  const input = book(16, 17, {
    trades: [trade(16, 1, '30', receipt), trade(16, 1, '30', { code: 'OZONP240626CE4000' })],
    underlyingPrices: [fixing(17, '405', 'OZON')],
  });
  expect(clearBook(input).errors).toMatchObject([
    {
      code: 'MISSING_TERMS',
      path: ['terms'],
      message: expect.stringContaining('OZON options lack minStep, stepValue and lotCoeff.'),
    },
  ]);
});
