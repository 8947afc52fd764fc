import { unwrap } from 'kopeck/outcome';
import { clearBook } from '../clear-book';
import {
  book,
  BRENT,
  fixing,
  instruction,
  linesOf,
  position,
  price,
  problemsOf,
  rate,
  trade,
} from '../testing/rows';

const ON_SUNDAY = 'BR-7.26M140626CA80';
const open = (quantity, at) => `open: ${quantity} ${BRENT} at ${at}`;

test.each([
  [
    "energy 2.1.3: from purchase to expiry, each day at that day's k",
    book(11, 18, {
      trades: [trade(11, 4, '2'), trade(16, -1, '3.5')],
      settlementPrices: [price(11, '2.5'), price(15, '2.5'), price(16, '3')],
      underlyingPrices: [fixing(17, '83')],
      usdRates: [rate(11, 80), rate(15, 85), rate(16, 90), rate(17, 70)],
    }),
    // 4 × 0.5 × 800; no move; (4 × 0.5 + 0.5) × 900; −3 × 3 × 700.
    ['11: 1600.00 due 15', '16: 2250.00 due 17', '17: -6300.00 due 18', '17: 3 BR-7.26'],
  ],
  [
    'energy 3.2: a position closed by a trade needs no price that day, nor any after',
    book(9, 18, {
      positions: [position(2, '2')],
      trades: [trade(9, -2, '2.25')],
      usdRates: [rate(9, 80)],
    }),
    ['09: 400.00 due 10'],
  ],
  [
    'a position reopened after a gap starts from its new trade',
    book(8, 10, {
      trades: [trade(8, 1, '1'), trade(8, -1, '2'), trade(10, -1, '5')],
      settlementPrices: [price(10, '4')],
    }),
    ['08: 800.00 due 09', '10: 800.00 due 11', open(-1, 4)],
  ],
  [
    'a trade on the last day goes straight to zero, whatever price is given',
    book(17, 17, {
      trades: [trade(17, 2, '0.1')],
      settlementPrices: [price(17, '9')],
      underlyingPrices: [fixing(17, '79')],
    }),
    ['17: -160.00 due 18'],
  ],
  [
    'a weekend trade belongs to the Monday that opens the period',
    book(15, 15, { trades: [trade(13, 1, '2')], settlementPrices: [price(15, '3')] }),
    ['15: 800.00 due 16', open(1, 3)],
  ],
  [
    'a period with no trading day hands its positions on',
    book(12, 14, { positions: [position(2, '2')], usdRates: [] }),
    [open(2, 2)],
  ],
  [
    'an expiry on a closed day is cleared on it',
    book(12, 15, {
      positions: [position(2, '2', { code: ON_SUNDAY })],
      underlyingPrices: [fixing(14, '81')],
    }),
    ['14: -3200.00 due 15', '14: 2 BR-7.26'],
  ],
  [
    "a position with no price takes the previous trading day's",
    book(15, 15, { positions: [position(1)], settlementPrices: [price(11, '2'), price(15, '3')] }),
    ['15: 800.00 due 16', open(1, 3)],
  ],
  [
    'energy 2.1.5, 2.2.5: an early exercise of part, 2 × (0 − 2) + 3 × (3 − 2)',
    book(10, 10, {
      positions: [position(5, '2')],
      instructions: [instruction(10, 'EXERCISE', 2)],
      settlementPrices: [price(10, '3')],
    }),
    ['10: -800.00 due 11', '10: 2 BR-7.26', open(3, 3)],
  ],
  [
    "energy 2.2.5: an early assignment of all, that day's sale included, needs no price",
    book(10, 17, {
      positions: [position(-1, '2')],
      trades: [trade(10, -1, '3')],
      instructions: [instruction(10, 'ASSIGN', 1), instruction(10, 'ASSIGN', 1)],
    }),
    ['10: 4000.00 due 11', '10: -2 BR-7.26'],
  ],
  [
    'RTS 4.2, earlier wording: 7890.13 − 3156.05',
    book(10, 10, {
      trades: [
        trade(10, 1, '2000', { code: 'RI110000BF6' }),
        trade(10, -1, '5000', { code: 'RTS-6.26M180626CA 110000' }),
      ],
      usdRates: [rate(10, '78.9013')],
      edition: 'UNROUNDED_RATIO',
    }),
    ['10: 4734.08 due 11'],
  ],
])('%s', (_, input, expected) => {
  expect(linesOf(input)).toEqual(expected);
});

test.each([
  ['energy 2.2.3.2: half at the money', 7, 80, {}, [4]],
  ['energy 2.2.7: REFUSE comes before the halving', 7, 80, { REFUSE: 2 }, [3]],
  ['energy 2.2.7: REFUSE of all', 7, 90, { REFUSE: 7 }, []],
  ['energy 2.2.2: EXERCISE out of the money', 7, 70, { EXERCISE: 2 }, [2]],
  ['EXERCISE is a floor, and adds nothing to more', 7, 80, { EXERCISE: 2 }, [4]],
  ['EXERCISE with REFUSE', 7, 80, { EXERCISE: 4, REFUSE: 3 }, [4]],
  ["a writer mirrors the holder's rule", -7, 80, {}, [-4]],
  ["ASSIGN fixes the writer's count", -7, 90, { ASSIGN: 2 }, [-2]],
])('on the last day, %s', (_, quantity, future, said, expected) => {
  const input = book(17, 17, {
    positions: [position(quantity, '1')],
    instructions: Object.entries(said).map(([kind, count]) => instruction(17, kind, count)),
    underlyingPrices: [fixing(17, future)],
  });
  expect(linesOf(input)).toEqual([
    `17: ${-800 * quantity}.00 due 18`,
    ...expected.map((futures) => `17: ${futures} BR-7.26`),
  ]);
});

test.each([
  ['more than is held', [instruction(16, 'EXERCISE', 6)], 'INVALID_INPUT instructions.0.quantity'],
  [
    'more than is held, in two rows',
    [instruction(17, 'EXERCISE', 3), instruction(17, 'REFUSE', 3)],
    'INVALID_INPUT instructions.1.quantity',
  ],
  [
    'the assignment of a holder',
    [instruction(16, 'ASSIGN', 1)],
    'INVALID_INPUT instructions.0.quantity',
  ],
  [
    'energy 2.2.7: an early refusal',
    [instruction(16, 'REFUSE', 1)],
    'NOT_ALLOWED instructions.0.date',
  ],
  [
    'the early exercise of a European option',
    [instruction(16, 'EXERCISE', 1, { code: 'RTS-6.26M180626CE110000' })],
    'NOT_ALLOWED instructions.0.date',
  ],
  [
    'no position, which asks for no terms either',
    [instruction(16, 'EXERCISE', 1, { code: 'Si80000BF6' })],
    'INVALID_INPUT instructions.0.quantity',
  ],
  ['a closed day', [instruction(14, 'EXERCISE', 1)], 'NOT_A_TRADING_DAY instructions.0.date'],
])('an instruction is refused for %s', (_, instructions, expected) => {
  const input = book(14, 17, {
    positions: [position(5, '1')],
    instructions,
    settlementPrices: [price(15, '1'), price(16, '1')],
    underlyingPrices: [fixing(17, '80')],
  });
  expect(problemsOf(input)).toEqual([expected]);
});

const stepsOf = (input) => unwrap(clearBook(input)).obligations[0].steps();

test('energy 2.1.3 a, b: the steps itemise the carried position, each trade and the exercise', () => {
  const steps = stepsOf(
    book(10, 10, {
      positions: [position(5, '2')],
      trades: [trade(10, -1, '3.5')],
      instructions: [instruction(10, 'EXERCISE', 2)],
      settlementPrices: [price(10, '3')],
    }),
  );
  const lines = steps.map(
    (step) => `${step.label}: ${step.formula} = ${step.value} [${step.clause}]`,
  );
  expect(lines.map((line) => line.replaceAll('800.00000', 'k')).slice(2)).toEqual([
    'Margin per contract: Round(3 × k; 2) − Round(2 × k; 2) = 800.00 [2.1.3 b]',
    'Margin on 5 contracts carried long from 2: 800.00 × 5 = 4000.00 [2.1.6]',
    'Margin per contract: Round(3 × k; 2) − Round(3.5 × k; 2) = -400.00 [2.1.3 a]',
    'Margin on 1 contract sold at 3.5: -400.00 × (-1) = 400.00 [2.1.6]',
    'The price of a contract that ends: 0 = 0 [2.1.5]',
    'Margin per contract: Round(0 × k; 2) − Round(3 × k; 2) = -2400.00 [2.1.3]',
    'Margin on 2 contracts exercised: -2400.00 × 2 = -4800.00 [2.1.6]',
    "The day's margin: 4000.00 + 400.00 + (-4800.00) = -400.00 [2.1.3]",
  ]);
});

test('an expiry that exercises part of a position marks all of it to zero in one step', () => {
  const input = book(17, 17, {
    positions: [position(3, '2')],
    instructions: [instruction(17, 'REFUSE', 1)],
    underlyingPrices: [fixing(17, '83')],
  });
  const [margin] = unwrap(clearBook(input)).obligations;
  expect(margin.steps().at(-1).formula).toBe('-1600.00 × 3');
});

test('the steps of a flat day say why a zero stands for the settlement price', () => {
  const [first] = stepsOf(book(10, 10, { trades: [trade(10, 1, '2'), trade(10, -1, '3')] }));
  expect(first).toMatchObject({ label: expect.stringContaining('cancels out'), clause: null });
});
