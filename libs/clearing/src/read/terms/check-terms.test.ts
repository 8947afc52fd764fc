import {
  book,
  BRENT,
  errorsOf,
  june,
  linesOf,
  position,
  price,
  trade,
  warningsOf,
} from '../../testing/rows';

const flat = (code) => [trade(9, 1, '2', { code }), trade(9, -1, '3', { code })];
const trading = (codes, terms) => book(9, 9, { trades: codes.flatMap(flat), terms });
const doubtsOf = (input) => warningsOf(input).filter((w) => w.startsWith('IMPLAUSIBLE'));

test.each([
  ['a strike', [BRENT, 'BR-7.26M170626CA85'], { strike: '81' }, 'strike'],
  ['a date', [BRENT, 'BR-9.26M250826CA80'], { lastTradingDay: june(16) }, 'lastTradingDay'],
  ['a date of futures', ['BR-8.26', 'BR-9.26'], { lastTradingDay: '2026-08-03' }, 'lastTradingDay'],
])('%s by asset may not reach two of the book', (_, codes, terms, field) => {
  expect(errorsOf(trading(codes, [{ asset: 'BR', terms }]))).toContain(
    `INVALID_INPUT BOOK_TERM_TOO_WIDE terms.0.terms.${field}`,
  );
});

test('a date by asset may reach the strikes of one series', () => {
  const terms = [{ asset: 'BR', terms: { lastTradingDay: june(16) } }];
  expect(errorsOf(trading([BRENT, 'BR-7.26M170626PA85'], terms))).toEqual([]);
});

test("terms by asset may not reach both a share's and a future's options", () => {
  const terms = [{ asset: 'LKOH', terms: { minStep: '1', stepValue: '1' } }];
  expect(errorsOf(trading(['LKOHP170626CE7000', 'LKOH-6.26M170626CA70000'], terms))).toEqual([
    'INVALID_INPUT BOOK_TERMS_TWO_FAMILIES terms.0.asset',
  ]);
});

test("a share's terms do not reach the future of the same name", () => {
  const terms = [{ asset: 'AFLT', terms: { minStep: '0.01', stepValue: '1' } }];
  expect(linesOf(trading(['AFLTP170626CE60', 'AFLT-6.26'], terms))).toEqual([
    '09: 100.00 due 10',
    '09: 1.00 on AFLT-6.26',
  ]);
});

test("the specification's own step, restated with no currency, stays in dollars", () => {
  const terms = [{ asset: 'BR', terms: { minStep: '0.01', stepValue: '0.1' } }];
  expect(linesOf(trading([BRENT], terms))).toEqual(['09: 800.00 due 10']);
});

test.each([
  ['a mistyped code', { code: 'BR-7.26M170626CA8' }, ['BOOK_TERMS_UNUSED terms.0.code']],
  ['a code that ended before the period', { code: 'BR-6.26M260526CA80' }, []],
  ["a listing's code", { code: 'BR-7.26M170626CA8', listed: true }, []],
  [
    'the future, where the share is held',
    { asset: 'SBRF' },
    ['BOOK_TERMS_OTHER_ASSET terms.0.asset'],
  ],
])('terms for %s', (_, subject, doubts) => {
  const terms = [{ ...subject, terms: { minStep: '0.01' } }];
  expect(doubtsOf(trading([BRENT, 'SBERP170626CE300'], terms))).toEqual(
    doubts.map((doubt) => `IMPLAUSIBLE ${doubt}`),
  );
});

describe("a listing's line", () => {
  const listed = (code, terms) => ({ code, terms, listed: true });
  const unknown = listed('NEWF-9.26', { minStep: '1', stepValue: '7.8' });

  test('does not turn a step in dollars into roubles', () => {
    const terms = [listed(BRENT, { minStep: '0.01', stepValue: '7.65' })];
    expect(linesOf(trading([BRENT], terms))).toEqual(['09: 800.00 due 10']);
  });

  test('gives an unknown asset its step, and says that it may float', () => {
    const input = trading(['NEWF-9.26'], [unknown]);
    expect(linesOf(input)).toEqual(['09: 7.80 on NEWF-9.26']);
    expect(warningsOf(input)).toContain('RULE_ASSUMED LISTED_STEP_VALUE terms.0.terms.stepValue');
  });

  test("yields to the book's own terms", () => {
    const own = { asset: 'NEWF', terms: { stepValue: '0.1', stepValueCurrency: 'USD' } };
    expect(linesOf(trading(['NEWF-9.26'], [unknown, own]))).toEqual(['09: 8.00 on NEWF-9.26']);
  });

  test('ends a future on its day', () => {
    const input = book(9, 10, {
      positions: [position(1, '80', { code: 'BR-6.26' })],
      settlementPrices: [price(9, '81', 'BRM6')],
      terms: [listed('BRM6', { lastTradingDay: june(9) })],
    });
    expect(linesOf(input)).toEqual(['09: 800.00 on BR-6.26']);
  });

  test('stops a book with a fault only if the contract is held', () => {
    const terms = [listed(BRENT, { lastTradingDay: 'soon' }), listed('not a code', {})];
    expect(errorsOf(trading(['Si-9.26'], terms))).toEqual([]);
    expect(errorsOf(trading([BRENT], terms))).toEqual([
      expect.stringMatching(/terms.0.terms.lastTradingDay$/),
    ]);
  });
});
