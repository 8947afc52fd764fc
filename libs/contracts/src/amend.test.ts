import { decode } from '.';
import { read, refusal, warningsOf } from './testing/helpers';

const RTS = 'RTS-3.22M170322CA100000';
const amended = (code, terms) => read(code, '2022-03-01', { terms });

test.each([RTS, 'RI100000BC2'])(
  "the caller's terms change the contract but not the code %s",
  (code) => {
    const terms = {
      lastTradingDay: '31.03.2022',
      settlementDate: '2022-04-04',
      strike: '95 000',
      underlying: 'rts-6.22',
    };
    expect(amended(code, terms)).toMatchObject({
      code,
      longCode: RTS,
      shortCode: 'RI100000BC2',
      strike: '95000',
      underlying: 'RTS-6.22',
      expiry: { date: '2022-03-31', basis: 'LISTED', settlementDate: '2022-04-04' },
    });
  },
);

test('IUSD2 5.1: the exchange may change even a strike of zero', () => {
  expect(amended('UR200000C2HH', { strike: '5' })).toMatchObject({
    code: 'UR200000C2HH',
    strike: '5',
  });
});

test.each([
  ['NG4.5BC2', 'NG-3.22M280322CA4.5'],
  ['BR100BC2', 'BR-4.22M280322CA100'],
])('a given date completes %s, which has no firm one, to %s', (code, longCode) => {
  expect(amended(code, { lastTradingDay: '2022-03-28' })).toMatchObject({
    longCode,
    expiry: { basis: 'LISTED' },
  });
});

test('a future that is only assumed warns until it is given', () => {
  const gas = (terms) =>
    decode('NG4.5BC2', { asOf: '2022-03-01', terms: { lastTradingDay: '2022-03-28', ...terms } });
  expect(warningsOf(gas({}))).toEqual(['RULE_ASSUMED']);
  expect(gas({ underlying: 'NG-4.22' })).toMatchObject({
    value: { longCode: 'NG-4.22M280322CA4.5' },
    warnings: [],
  });
});

test('a given day that is closed is followed, with a warning', () => {
  expect(decode(RTS, { terms: { lastTradingDay: '2022-03-08' } })).toMatchObject({
    value: { expiry: { date: '2022-03-08' } },
    warnings: [{ code: 'RULE_ASSUMED' }],
  });
});

test.each([
  [{ minStep: 5 }, { minStep: '5', stepValue: '0.2', stepValueCurrency: 'USD' }],
  [{ stepValue: '15,3' }, { minStep: '10', stepValue: '15.3', stepValueCurrency: 'RUB' }],
  [{ stepValue: 1, settlementCurrency: 'CNY' }, { stepValueCurrency: 'CNY' }],
  [{ stepValue: null }, { stepValue: '0.2', stepValueCurrency: 'USD' }],
  [
    [{ stepValue: 1, stepValueCurrency: 'USD', minStep: 5 }, { stepValue: 2 }],
    { minStep: '5', stepValue: '2', stepValueCurrency: 'RUB' },
  ],
])('%j over the terms of RTS gives %j', (given, terms) => {
  expect(amended(RTS, given).terms).toMatchObject(terms);
});

test('no step, value or Lot_Coeff is ever filled in', () => {
  expect(amended('GAZPP170322CE300', { minStep: 1 }).terms).toBeNull();
  expect(amended('GAZPP170322CE300', { minStep: 1, stepValue: 1 }).terms.lotCoeff).toBeNull();
});

test.each([
  [RTS, { lotCoeff: '-1' }, 'terms.lotCoeff', 'above zero'],
  [RTS, { settlementCurrency: 'RUR' }, 'terms.settlementCurrency', 'RUB, USD'],
  [RTS, { minstep: 1 }, 'terms', 'minStep'],
  [RTS, { underlying: 'RTS' }, 'terms.underlying', 'with its month'],
  ['GAZPP170322CE300', { underlying: 'GAZR-3.22' }, 'terms.underlying', 'not a future'],
])('%s with %j is refused at %s', (code, terms, path, words) => {
  expect(decode(code, { terms })).toMatchObject(refusal(`INVALID_INPUT ${path}`, words));
});

test("a step's currency given without its value is taken, with a warning", () => {
  const under = (terms) => decode('BR-12.26M251126CA70', { terms });
  expect(under({ stepValueCurrency: 'RUB' })).toMatchObject({
    value: { terms: { stepValue: '0.1', stepValueCurrency: 'RUB' } },
    warnings: [{ code: 'RULE_ASSUMED', message: expect.stringContaining('taken as 0.1 RUB') }],
  });
  expect(warningsOf(under({ stepValueCurrency: 'USD' }))).toEqual([]);
  expect(warningsOf(under({ stepValueCurrency: 'RUB', stepValue: 8 }))).toEqual([]);
});
