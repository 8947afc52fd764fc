import fc from 'fast-check';
import { unwrap } from 'kopeck/outcome';
import { formatDecimal, parseDecimal, parsePositiveDecimal } from '.';

const read = (input) => formatDecimal(unwrap(parseDecimal(input)));
const refusal = (words) => ({
  errors: [{ code: 'INVALID_INPUT', message: expect.stringContaining(words) }],
});

test.each([
  ['1490.5', '1490.5'],
  ['1.234', '1.234'],
  ['1 234,56', '1234.56'],
  ['1\u00A0234\u202F567,891', '1234567.891'],
  ['0,125', '0.125'],
  ['1234,567', '1234.567'],
  ['1,23', '1.23'],
  ['1,234.5', '1234.5'],
  ['1,234,567', '1234567'],
  ['1.234,5', '1234.5'],
  [' +007.50 ', '7.5'],
  ['\u221237,63', '-37.63'],
  ['.5', '0.5'],
  ['-0.00', '0'],
  ['999999999999999999.999999999999', '999999999999999999.999999999999'],
  [0.1, '0.1'],
  [1e-7, '0.0000001'],
  [123456789.012345, '123456789.012345'],
  [1e15, '1000000000000000'],
])('%p reads as %s', (input, value) => {
  expect(read(input)).toBe(value);
});

test.each([
  ['Write 1.234 or 1234', ['1,234']],
  ['Write -12.500 or -12500', ['-12,500']],
  [
    'not a decimal number',
    ['', ' ', '-', '0x1F', '1e3', 'NaN', 'Infinity', '--1', '1_000', null, {}],
  ],
  ['not a decimal number', ['12 34', '1,23,456', '1.234.567', '1 234,5,6', '5 руб']],
  ['not a finite number', [NaN, Infinity]],
  ['Send it as a string', [0.1 + 0.2, 1234567890123456, 1e17]],
  ['too many digits', ['1000000000000000000', '-1000000000000000000', '0.0000000000001', 1e-13]],
  ['longer than 100', ['0'.repeat(101)]],
])('"%s" answers %p', (words, inputs) => {
  for (const input of inputs) expect(parseDecimal(input)).toMatchObject(refusal(words));
});

test('zero has no sign', () => {
  expect(['-0', -0].map((zero) => unwrap(parseDecimal(zero)).isNegative())).toEqual([false, false]);
});

test('a positive decimal is above zero', () => {
  expect(parsePositiveDecimal('0.000000000001').ok).toBe(true);
  expect(parsePositiveDecimal('0')).toMatchObject(refusal('above zero'));
  expect(parsePositiveDecimal('-1')).toMatchObject(refusal('above zero'));
});

test('a number keeps its value in Russian, English and German dress', () => {
  const whole = fc.bigInt(1000n, 10n ** 18n - 1n);
  const marks = fc.constantFrom([' ', ','], ['\u00A0', '.'], [',', '.'], ['.', ','], ['', ',']);
  fc.assert(
    fc.property(
      whole,
      fc.stringMatching(/^\d{0,11}[1-9]$/),
      marks,
      (n, fraction, [group, point]) => {
        const dressed = n.toLocaleString('en-US').replaceAll(',', group) + point + fraction;
        expect(read(dressed)).toBe(`${n}.${fraction}`);
      },
    ),
  );
});
