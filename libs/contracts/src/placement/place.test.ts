import fc from 'fast-check';
import { decode } from '..';
import { using } from '../testing/helpers';

// Few values for each field, so that codes often differ in only one.
const oneOf = fc.constantFrom;
const joined = (...fields) =>
  fc.tuple(...fields.map((texts) => oneOf(...texts))).map((texts) => texts.join(''));

test.each([
  ['twelve-character', joined(['GCM', 'UR2'], ['00000', '00010'], 'IJU', '56', 'EJTF', 'AHI')],
  [
    'long',
    joined(
      ['BR-7.21M', 'BR-8.21M', 'BR-7.22M', 'Si-7.21M', 'BRP'],
      ['25', '26'],
      ['06', '07'],
      ['21', '22'],
      'CP',
      'AE',
      ['5', ' 50'],
    ),
  ],
  ['short', joined(['SR', 'sr', 'NG'], ['5', '050'], 'ABC', 'JKV', '56', ['', 'A', 'E'])],
])('the cache of series never changes the answer for a %s code', (_, anyCode) => {
  const { referenceData } = using({});
  const options = fc.record({
    asOf: oneOf('2025-01-01', '2029-01-01', '2035-01-01'),
    format: oneOf(null, null, null, 'COMMODITY_12'),
    terms: oneOf(
      null,
      null,
      { minStep: 7 },
      { lastTradingDay: '2025-10-28' },
      { underlying: 'NG-1.26' },
    ),
  });
  fc.assert(
    fc.property(fc.noBias(anyCode), fc.noBias(options), (code, options) => {
      // A cache belongs to one object of reference data, so a copy starts with none.
      const cold = decode(code, { ...options, referenceData: { ...referenceData } });
      expect(decode(code, { ...options, referenceData })).toEqual(cold);
    }),
    { numRuns: 1000 },
  );
});

test('one set of reference data does not answer for another', () => {
  const closed = using({ calendar: [{ date: '2026-12-17', status: 'CLOSED' }] });
  const dates = [{}, closed, {}].map(
    (context) => decode('RI100000BL6', { asOf: '2026-11-01', ...context }).value.expiry.date,
  );
  expect(dates).toEqual(['2026-12-17', '2026-12-16', '2026-12-17']);
});
