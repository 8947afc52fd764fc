import fc from 'fast-check';
import { CODE_FORMATS } from 'kopeck/code-grammar';
import { encode } from '..';
import { anyDate, problemsOf, read, refusal, warningsOf } from '../testing/helpers';

const draft = (format, underlying, lastTradingDay, rest) => ({
  format,
  underlying,
  lastTradingDay,
  ...rest,
});
const INDEX = draft('INDEX_12', 'UR2', '2025-09-29');
const COMMODITY = draft('COMMODITY_12', 'GCM', '2024-03-25');
const LONG = draft('MOEX_LONG', 'RTS-12.26', '2026-12-17', { strike: 100000 });
const SHORT = { ...LONG, format: 'MOEX_SHORT' };

test.each([
  ['UR200000I5JH', INDEX],
  ['UR200000I5JH', { ...INDEX, underlying: 'iusd2', lastTradingDay: '29.09.2025' }],
  ['GCM00000C4JA', COMMODITY],
  ['GCM00000C4TO', { ...COMMODITY, settlement: 'DELIVERY', tradingMode: 'NEGOTIATED' }],
  [
    'GCM02500O4EH',
    { ...COMMODITY, strike: 2500, type: 'PUT', premiumStyle: 'MARGINED', style: 'AMERICAN' },
  ],
  ['RTS-12.26M171226CE100000', { ...LONG, style: 'EUROPEAN' }],
  [
    'RTS-6.12M150612PA 175000',
    draft('MOEX_LONG_SPACED', 'RTS-6.12', '2012-06-15', { strike: '175 000', type: 'PUT' }),
  ],
  ['BR-7.20M250620CA-10', draft('MOEX_LONG', 'br-7.20', '2020-06-25', { strike: '-10.0' })],
  ['SBERP170523CE130', draft('MOEX_LONG', 'SBER', '2023-05-17', { strike: 130 })],
  ['RI100000BL6', SHORT],
  ['RI100000AL6', { ...SHORT, premiumStyle: 'UPFRONT' }],
  ['SR240CB4A', draft('MOEX_SHORT', 'SBER', '2024-01-31', { strike: 240 })],
  ['RI130000BA0A', draft('MOEX_SHORT', 'RTS-3.20', '2019-12-30', { strike: 130000 })],
  ['RI1BL9D', draft('MOEX_SHORT', 'RTS-3.00', '2099-12-24', { strike: 1 })],
])('writes %s', (code, input) => {
  expect(encode(input)).toMatchObject({ value: { code, format: input.format } });
});

test.each([
  ['lastTradingDay', 'is trading day 6', { ...INDEX, lastTradingDay: '2025-11-01' }],
  ['lastTradingDay', 'not a trading day', { ...INDEX, lastTradingDay: '2025-06-12' }],
  ['strike', 'clause 2.2', { ...INDEX, strike: 80 }],
  ['type', 'can only be CALL', { ...INDEX, type: 'PUT' }],
  ['style', 'can only be EUROPEAN', { ...INDEX, style: 'AMERICAN' }],
  ['strike', 'five digits', { ...COMMODITY, strike: 100000 }],
  ['strike', 'five digits', { ...COMMODITY, strike: '2.5' }],
  ['strike', 'five digits', { ...COMMODITY, strike: -1 }],
  ['underlying', 'three letters or digits', { ...COMMODITY, underlying: 'GOLD' }],
  ['strike', 'Give one', { ...LONG, strike: null }],
  ['premiumStyle', 'can only be MARGINED', { ...LONG, premiumStyle: 'UPFRONT' }],
  ['settlement', 'can only be CASH', { ...LONG, settlement: 'DELIVERY' }],
  ['tradingMode', 'has no tradingMode', { ...LONG, tradingMode: 'NEGOTIATED' }],
  ['style', 'can only be AMERICAN', { ...SHORT, style: 'EUROPEAN' }],
  ['lastTradingDay', 'No series of RTS', { ...SHORT, lastTradingDay: '2026-12-16' }],
  ['lastTradingDay', 'No series of NG', { ...SHORT, underlying: 'NG-12.26' }],
  ['underlying', 'an option on RTS-12.26', { ...SHORT, underlying: 'RTS-3.27' }],
])('refuses the %s: %s', (field, words, input) => {
  expect(encode(input)).toMatchObject(refusal(`INVALID_INPUT ${field}`, words));
});

test('a short code needs a known asset', () => {
  expect(problemsOf(encode({ ...SHORT, underlying: 'NEW-12.26' }))).toEqual([
    'UNKNOWN_ASSET underlying',
  ]);
});

test('every unreadable field is reported at once', () => {
  const { errors } = encode(draft('LONG', '?', 'soon', { strike: 'x', type: 'C' }));
  expect(errors.flatMap(({ path }) => path)).toEqual([
    'format',
    'underlying',
    'lastTradingDay',
    'strike',
    'type',
  ]);
});

test("a code with the other scheme's prefix warns that it needs its format", () => {
  expect(warningsOf(encode({ ...INDEX, underlying: 'ABC' }))).toEqual(['AMBIGUOUS_FORMAT']);
  expect(warningsOf(encode({ ...INDEX, format: 'COMMODITY_12' }))).toEqual(['AMBIGUOUS_FORMAT']);
});

test.each(CODE_FORMATS)('%s: whatever encodes decodes to what was asked for', (format) => {
  const oneOf = fc.constantFrom;
  const rarely = (...values) =>
    fc.oneof({ weight: 5, arbitrary: oneOf(undefined) }, oneOf(...values));
  const choices = fc.record({
    type: rarely('PUT'),
    style: rarely('AMERICAN', 'EUROPEAN'),
    premiumStyle: rarely('UPFRONT', 'MARGINED'),
    settlement: rarely('CASH', 'DELIVERY'),
    strike: format === 'INDEX_12' ? oneOf('0') : oneOf('0', '130', '99999', '-3.25'),
  });
  const name = format.endsWith('12')
    ? oneOf('GCM', 'AB1')
    : oneOf('RTS-', 'BR-', 'SBRF-', 'SBER', 'GAZP');
  let written = 0;
  fc.assert(
    fc.property(name, anyDate, choices, (name, date, asked) => {
      const quarter = Math.ceil(date.slice(5, 7) / 3) * 3;
      const underlying = name.endsWith('-') ? `${name}${quarter}.${date.slice(2, 4)}` : name;
      const result = encode(draft(format, underlying, date, asked));
      if (!result.ok) return;
      written++;
      const contract = read(result.value.code, date, { format });
      expect(contract).toEqual(result.value);
      expect(contract).toMatchObject({
        ...JSON.parse(JSON.stringify(asked)),
        format,
        underlying,
        expiry: { date },
      });
    }),
    { numRuns: format === 'MOEX_SHORT' ? 1500 : 200 },
  );
  expect(written).toBeGreaterThan(20);
});
