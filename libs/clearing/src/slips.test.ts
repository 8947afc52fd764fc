// Input that is allowed but probably a slip keeps its amounts, and is doubted.
import {
  book,
  BRENT,
  errorsOf,
  fixing,
  INDEX,
  instruction,
  linesOf,
  position,
  price,
  rate,
  SI,
  trade,
  warningsOf,
} from './testing/rows';

const si = { code: SI };
const SHARE = { code: 'SBERP170626CE300' };
const PRICES = [price(9, '2.5'), price(9, '80100', SI)];
const day = (rows) => book(9, 9, { settlementPrices: PRICES, ...rows });
const doubtsOf = (input) =>
  warningsOf(input)
    .filter((warning) => warning.startsWith('IMPLAUSIBLE'))
    .map((warning) => warning.split(' ').at(-1));

const BUY = trade(9, 1, '2');
const SELL = trade(9, -1, '2.1');
const EXERCISE = instruction(9, 'EXERCISE', 1);

test.each([
  [
    'a position sent twice',
    day({ positions: [position(2, '2'), position(2, '2')] }),
    'positions.1',
  ],
  [
    'an instruction sent twice',
    day({ positions: [position(2, '2')], instructions: [EXERCISE, EXERCISE] }),
    'instructions.1',
  ],
  [
    'a numbered trade sent twice',
    day({ trades: [SELL, { ...BUY, id: '7' }, { ...BUY, id: '7' }] }),
    'trades.2.id',
  ],
  ['a list of trades sent twice', day({ trades: [BUY, SELL, BUY, SELL] }), 'trades.2'],
  [
    'an account in two alphabets',
    day({ trades: [BUY, { ...SELL, account: 'А' }] }),
    'trades.1.account',
  ],
  ['an expiry given as a trade at zero', day({ trades: [trade(9, -1, '0')] }), 'trades.0.price'],
  [
    'the price of purchase as an opening price',
    day({ positions: [position(1, '1.5')], settlementPrices: [price(8, '2'), ...PRICES] }),
    'positions.0.settlementPrice',
  ],
  [
    'a future priced by the dollar, not by the contract',
    day({ trades: [trade(9, 1, '80', si)] }),
    'trades.0.price',
  ],
  [
    'a zero in place of a missing price',
    day({ positions: [position(1, '2')], settlementPrices: [price(9, '0')] }),
    'settlementPrices.0.price',
  ],
  [
    "a zero in place of a future's opening price",
    day({ positions: [position(1, '0', si)] }),
    'positions.0.settlementPrice',
  ],
  [
    "a sale's sign on a future's price",
    day({ trades: [trade(9, 1, '-80000', si)] }),
    'trades.0.price',
  ],
  ['a rate turned over', day({ trades: [BUY], usdRates: [rate(9, '0.0125')] }), 'usdRates.0.rate'],
  [
    'a zero in place of the underlying price',
    book(17, 17, { positions: [position(1, '2')], underlyingPrices: [fixing(17, '0')] }),
    'underlyingPrices.0.price',
  ],
  [
    "the share's price for a future's",
    book(17, 17, {
      positions: [position(1, '200', { code: 'SBRF-6.26M170626CA30000' })],
      underlyingPrices: [fixing(17, '305', 'SBRF-6.26')],
    }),
    'underlyingPrices.0.price',
  ],
  [
    'the lot as Lot_Coeff',
    book(17, 17, {
      positions: [position(1, null, SHARE)],
      underlyingPrices: [fixing(17, '290', 'SBER')],
      terms: [{ asset: 'SBER', terms: { lotCoeff: '100' } }],
    }),
    'underlyingPrices.0.price',
  ],
])('%s', (_, input, path) => {
  expect(doubtsOf(input)).toContain(path);
});

test.each([
  ['an order filled in equal parts', day({ trades: [BUY, BUY, BUY, BUY] })],
  [
    'both sides of one trade',
    day({
      trades: [
        { ...BUY, id: '7' },
        { ...BUY, quantity: -1, id: '7' },
      ],
    }),
  ],
  ['a position in two lots', day({ positions: [position(2, '2'), position(3, '2')] })],
  [
    'a cheap option that becomes worthless',
    day({ positions: [position(1, '0.05')], settlementPrices: [price(9, '0')] }),
  ],
  ['an option that gains tenfold', day({ positions: [position(1, '0.25')] })],
])('%s raises no doubt', (_, input) => {
  expect(doubtsOf(input)).toEqual([]);
});

test('a negative index is refused', () => {
  const input = book(17, 17, {
    positions: [position(10, null, { code: INDEX })],
    underlyingPrices: [fixing(17, '-81.5', 'IUSD2')],
    terms: [{ asset: 'UR2', terms: { minStep: '0.001', stepValue: '0.001' } }],
  });
  expect(errorsOf(input)).toEqual([expect.stringMatching(/^INVALID_INPUT .* underlyingPrices.0/)]);
});

describe('ordinary input that looks odd', () => {
  const lastDay = (quantity, rest) =>
    book(17, 17, {
      positions: [position(quantity, '2')],
      underlyingPrices: [fixing(17, '83')],
      ...rest,
    });

  test('a position of zero holds nothing, even in a contract that has ended', () => {
    const positions = [position(0, null), position(0, null, { code: 'BR-6.26M260526CA80' })];
    expect(linesOf(book(9, 9, { positions }))).toEqual([]);
  });

  test('a writer can be assigned nothing on the last day, and a holder cannot', () => {
    const instructions = [instruction(17, 'ASSIGN', 0)];
    expect(linesOf(lastDay(-2, { instructions }))).toEqual(['17: 3200.00 due 18']);
    expect(errorsOf(lastDay(2, { instructions }))).toEqual([
      'INVALID_INPUT INSTRUCTION_ASSIGNS_HOLDER instructions.0.kind',
    ]);
  });

  test('a decimal comma and three digits are read where thousands cannot be meant', () => {
    const gas = { code: 'NG-9.26' };
    const input = book(9, 9, {
      trades: [trade(9, 1, '3,512', gas)],
      settlementPrices: [price(9, '3,522', gas.code)],
      usdRates: [rate(9, '80,125')],
    });
    expect(linesOf(input)[0]).toBe('09: 80.13 on NG-9.26');
    expect(errorsOf(day({ trades: [trade(9, 1, '80,100', si)] }))).toHaveLength(1);
  });

  test("a terminal's spelling of a code and of a date", () => {
    const trades = [{ ...BUY, code: `SPBOPT.${BRENT}`, date: '09.06.2026' }];
    expect(linesOf(day({ trades }))[0]).toBe('09: 400.00 due 10');
  });
});
