import { decode } from 'kopeck/contracts';
import { Figure } from 'kopeck/formula';
import { Report, unwrap } from 'kopeck/outcome';
import { readRate } from './rates';
import { valuationOf } from './valuation';

const RTS = 'RTS-6.26M180626CA110000';
const COCOA = 'COCOA-6.26M180626CA800';
const CLAUSE = { specification: 'A text', clause: '1' };

function value(code, terms, rate) {
  const report = new Report();
  const source = readRate(rate, ['usdRate'], report)('2026-06-10');
  return report.finish(valuationOf(unwrap(decode(code, { terms })), source, report));
}

// The exchange's published rouble value of the open interest in RTS futures.
test.each([
  ['2019-10-15', '132830', 219_622, { stepValue: '12.85608' }, null, 37_504_317_455],
  ['2022-09-01', '116030', 6918, null, '60.2107', 966_614_022],
  ['2022-09-19', '116740', 83_678, null, '60.1648', 11_754_519_777],
  ['2022-09-23', '104910', 86_194, null, '57.6668', 10_429_206_799],
])('RTS 2.1.3.1: the value published for %s', (_, price, contracts, terms, rate, roubles) => {
  const one = unwrap(value(RTS, terms, rate)).pricer('ROUNDED', CLAUSE)(Figure.of(price));
  expect(Math.round(one.value.times(contracts).toNumber())).toBe(roubles);
});

test.each([
  ['ROUNDED', '7890.15'], // 5000 × 1.57803
  ['EXACT', '7890.13'], // 5000 × 1.578026
])('a step in dollars is converted with no rounding, then the ratio is %s', (ratio, expected) => {
  const pricer = unwrap(value(RTS, null, '78.9013')).pricer(ratio, CLAUSE);
  expect(String(pricer(Figure.of('5000')))).toBe(expected);
});

test.each([
  [{ stepValue: '15' }, 'RUB'],
  [{ settlementCurrency: 'USD' }, 'USD'],
  [{ stepValue: '2', settlementCurrency: 'CNY' }, 'CNY'],
])('the terms %j need no rate', (terms, currency) => {
  expect(unwrap(value(RTS, terms)).currency).toBe(currency);
});

test.each([
  [COCOA, null, null, ['MISSING_TERMS terms'], /lack minStep and stepValue\./],
  [COCOA, { minStep: 1 }, null, ['MISSING_TERMS terms'], /lack stepValue\./],
  [RTS, null, null, ['MISSING_RATE usdRate'], /2026-06-10/],
  [RTS, null, '0', ['INVALID_INPUT usdRate'], /above zero/],
  [RTS, { stepValue: 15 }, '-80', ['INVALID_INPUT usdRate'], /above zero/],
  [RTS, { stepValueCurrency: 'EUR' }, '80', ['MISSING_RATE terms'], /stepValue in RUB/],
  [
    COCOA,
    { stepValueCurrency: 'USD' },
    null,
    ['MISSING_TERMS terms', 'MISSING_RATE usdRate'],
    /lack/,
  ],
])('%s with the terms %j and the rate %j gives %j', (code, terms, rate, problems, words) => {
  const { errors } = value(code, terms, rate);
  expect(errors.map(({ code, path }) => `${code} ${path}`)).toEqual(problems);
  expect(errors[0].message).toMatch(words);
});
