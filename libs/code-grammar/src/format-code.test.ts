import fc from 'fast-check';
import { unwrap } from 'kopeck/outcome';
import { cutCode, formatCode, parseCode, refuseField } from '.';

const oneOf = fc.constantFrom;
const between = (min, max) => fc.integer({ min, max });
const text = fc.stringMatching;

const month = between(1, 12);
const year = between(2010, 2099);
const common = {
  month,
  type: oneOf('CALL', 'PUT'),
  style: oneOf('AMERICAN', 'EUROPEAN'),
  premiumStyle: oneOf('UPFRONT', 'MARGINED'),
  strike: fc.oneof(oneOf('0', '-0.5'), text(/^-?[1-9]\d{0,17}(\.\d{0,11}[1-9])?$/)),
};
const twelve = {
  ...common,
  asset: text(/^[A-Z0-9]{3}$/),
  strike: between(0, 99_999).map(String),
  yearDigit: between(0, 9),
  week: between(1, 5),
  day: between(1, 5),
  settlement: oneOf('CASH', 'DELIVERY'),
  tradingMode: oneOf('MAIN_OR_RFQ', 'NEGOTIATED'),
};
const INDEX_KIND = { type: 'CALL', style: 'EUROPEAN', premiumStyle: 'UPFRONT', settlement: 'CASH' };
const long = fc
  .record({
    ...common,
    asset: text(/^[A-Z0-9]{1,12}$/),
    future: fc.record({ year, month }),
    year,
    day: between(1, 28),
  })
  .map((fields) => (fields.premiumStyle === 'UPFRONT' ? { ...fields, future: null } : fields));

const FIELDS = {
  COMMODITY_12: fc.record(twelve),
  INDEX_12: fc
    .record(twelve)
    .map((fields) => ({ ...fields, ...INDEX_KIND, strike: '0', tradingMode: null })),
  MOEX_LONG: long,
  MOEX_LONG_SPACED: long,
  MOEX_SHORT: fc
    .record({
      ...common,
      asset: text(/^[A-Z0-9]{2}$/),
      yearDigit: between(0, 9),
      week: fc.option(between(1, 5)),
    })
    .filter(({ premiumStyle, style }) => premiumStyle === 'UPFRONT' || style === 'AMERICAN'),
};

test.each(Object.keys(FIELDS))(
  '%s: fields that are written read back, and the segments make up the code',
  (format) => {
    fc.assert(
      fc.property(FIELDS[format], (rest) => {
        const fields = { ...rest, format };
        const code = formatCode(fields);
        expect(unwrap(parseCode(code, format))).toEqual(fields);
        expect(unwrap(parseCode(code.toLowerCase(), format))).toEqual({
          ...fields,
          asset: fields.asset.toLowerCase(),
        });
        expect(
          cutCode(fields)
            .map((segment) => segment.text)
            .join(''),
        ).toBe(code);
      }),
      { numRuns: 300 },
    );
  },
);

test.each([
  ['a sixth trading day', 'UR200000I5JH', { day: 6 }],
  ['a margined European short code', 'RI90000BJ6D', { style: 'EUROPEAN' }],
])('%s has no letter, and throws', (_, code, change) => {
  expect(() => formatCode({ ...unwrap(parseCode(code)), ...change })).toThrow(RangeError);
});

test.each([
  [undefined, 11],
  ['RI090000BJ6D', 12],
])('a later refusal of the text %s counts to position %i', (typed, position) => {
  const { errors } = refuseField(unwrap(parseCode('RI090000BJ6D')), 'week', 'A to C', typed);
  expect(errors[0].message).toContain(
    `week field at position ${position} reads "D". Expected A to C.`,
  );
});
