import { clearBook } from '../../clear-book';
import {
  book,
  BRENT,
  fixing,
  june,
  linesOf,
  position,
  price,
  problemsOf,
  trade,
} from '../../testing/rows';

/** Its date is only an estimate, and by that its long code is ESTIMATED. */
const SHORT = 'BR80BF6';
const ESTIMATED = 'BR-7.26M250626CA80';
const LISTED = 'BR-7.26M240626CA80';

/** One contract bought in each spelling, which gains a point. */
const gain = (terms, ...codes) =>
  book(10, 10, {
    trades: codes.map((code) => trade(10, 1, '2', { code })),
    settlementPrices: codes.map((code) => price(10, '3', code)),
    terms,
  });
const forCode = (code, terms) => ({ code, terms });
const forBrent = (terms) => ({ asset: 'br', terms });

test.each([
  [
    'a row for a code prevails over one for its asset, field by field',
    [forCode(BRENT, { stepValue: 5 }), forBrent({ stepValue: 7, minStep: '0.1' })],
    [BRENT],
    ['10: 50.00 due 11', `open: 1 ${BRENT} at 3`],
  ],
  [
    'rows that agree may repeat, in any spelling',
    [forBrent({ stepValue: '0,50' }), forBrent({ stepValue: 0.5 })],
    [BRENT],
    ['10: 50.00 due 11', `open: 1 ${BRENT} at 3`],
  ],
  [
    'a date completes a short code, and its other rows follow it to the long code',
    [forCode(SHORT, { stepValue: 5 }), forCode(SHORT, { lastTradingDay: june(24) })],
    [SHORT, LISTED],
    ['10: 1000.00 due 11', `open: 2 ${LISTED} at 3`],
  ],
  [
    'that date does not move the option whose long code the estimate gave',
    [forCode(SHORT, { lastTradingDay: june(9), stepValue: 5 })],
    [ESTIMATED],
    ['10: 800.00 due 11', `open: 1 ${ESTIMATED} at 3`],
  ],
  [
    'energy 5.1: an expiry moved under the long code keeps that code for the short one too',
    [forCode(ESTIMATED, { lastTradingDay: june(26), stepValue: 5 })],
    [SHORT, ESTIMATED],
    ['10: 1000.00 due 11', `open: 2 ${ESTIMATED} at 3`],
  ],
])('%s', (_, terms, codes, expected) => {
  expect(linesOf(gain(terms, ...codes))).toEqual(expected);
  expect(linesOf(gain(terms.toReversed(), ...codes.toReversed()))).toEqual(expected);
});

const expiring = (terms) =>
  book(17, 18, {
    positions: [position(1, '2')],
    settlementPrices: [price(17, '3')],
    underlyingPrices: [fixing(18, '79', 'BR-8.26')],
    terms: [
      forBrent({ minStep: '0.01' }),
      forCode(BRENT, { lastTradingDay: june(18), underlying: 'BR-8.26', ...terms }),
    ],
  });

test('energy 5.1: a moved last day, due date, strike and future', () => {
  expect(linesOf(expiring({ settlementDate: june(25), strike: 78 }))).toEqual([
    '17: 800.00 due 18',
    '18: -2400.00 due 25',
    '18: 1 BR-8.26',
  ]);
});

test('a due date before the expiry is blamed on its row', () => {
  expect(problemsOf(expiring({ settlementDate: june(17) }))).toEqual([
    'INVALID_INPUT terms.1.terms.settlementDate',
  ]);
});

test.each([
  [[{ terms: {} }], ['INVALID_INPUT terms.0']],
  [[{ asset: 'BR', code: BRENT, terms: {} }], ['INVALID_INPUT terms.0']],
  [[{ asset: 'BR-7.26', terms: {} }], ['INVALID_INPUT terms.0.asset']],
  [
    [forCode('?', { minStep: 0 })],
    ['INVALID_INPUT terms.0.terms.minStep', 'INVALID_CODE terms.0.code'],
  ],
  [[forBrent({ minStep: 1 }), forBrent({ minStep: 2 })], ['INVALID_INPUT terms.1.terms.minStep']],
  [[forCode(LISTED, { underlying: 'SBER' })], ['INVALID_INPUT terms.0.terms.underlying']],
])('the rows %j are refused', (terms, expected) => {
  expect(problemsOf(gain(terms, BRENT))).toEqual(expected);
});

test('a refused term is not also called missing, nor is the rest of its row', () => {
  const terms = [{ asset: 'Si', terms: { minStep: 0, stepValue: 1 } }];
  expect(problemsOf(gain(terms, 'Si80000BF6'))).toEqual(['INVALID_INPUT terms.0.terms.minStep']);
});

test('terms for an asset that is not there are not dropped in silence', () => {
  const under = (asset) =>
    clearBook({ from: june(10), to: june(10), terms: [{ asset, terms: { stepValue: 5 } }] });
  expect(under('RI').errors).toMatchObject([
    {
      code: 'UNKNOWN_ASSET',
      path: ['terms', '0', 'asset'],
      message: expect.stringContaining('short code of RTS'),
    },
  ]);
  expect(under('BRR').warnings).toMatchObject([
    { code: 'INPUT_NORMALIZED', message: expect.stringContaining('BRR were not used') },
  ]);
  expect(under('rts')).toMatchObject({ ok: true, warnings: [] });
});
