import { Decimal as SharedDecimal } from 'decimal.js';
import fc from 'fast-check';
import { decimalOf, formatDecimal, formatMoney, round, roundQuotient } from '.';

// The model: a number is a BigInt count of 10^-12, so the largest input is thirty nines.
const UNIT = 10n ** 12n;
const LARGEST = 10n ** 30n - 1n;
const abs = (n) => (n < 0n ? -n : n);

function print(units, places) {
  const digits = String(abs(units)).padStart(places + 1, '0');
  const point = digits.length - places;
  return `${units < 0n ? '-' : ''}${digits.slice(0, point)}${places ? '.' : ''}${digits.slice(point)}`;
}

function roundedRatio(top, bottom, places) {
  const size = (2n * abs(top) * 10n ** BigInt(places) + abs(bottom)) / (2n * abs(bottom));
  return print(top < 0n === bottom < 0n ? size : -size, places);
}

const decimal = (units) => decimalOf(print(units, 12));
const input = fc.oneof(
  fc.bigInt(-LARGEST, LARGEST),
  fc.bigInt(-1000n * UNIT, 1000n * UNIT),
  fc.constantFrom(LARGEST, -LARGEST, 1n, 3n * UNIT),
);
const divisor = input.filter((units) => units !== 0n);
const places = fc.constantFrom(0, 2, 5);
const RUNS = { numRuns: 1000 };

describe('Round is half away from zero', () => {
  test.each([
    ['0.005', '0.01'],
    ['-0.005', '-0.01'],
    ['0.025', '0.03'],
    ['1.005', '1.01'],
    ['0.004999999999', '0.00'],
    ['-0.004', '0.00'],
    ['999999999999999999.995', '1000000000000000000.00'],
  ])('%s gives %s', (value, money) => {
    expect(formatMoney(round(decimalOf(value), 2))).toBe(money);
  });

  test('IUSD2 4.1.2: a ratio that does not terminate can still end on half a kopeck', () => {
    expect(formatMoney(roundQuotient(decimalOf('0.015'), decimalOf(3), 2))).toBe('0.01');
  });

  test('a product of four inputs rounds as in whole-number arithmetic', () => {
    fc.assert(
      fc.property(input, input, input, input, places, (a, b, c, d, n) => {
        const product = decimal(a).times(decimal(b)).times(decimal(c)).times(decimal(d));
        expect(formatDecimal(round(product, n), n)).toBe(
          roundedRatio(a * b * c * d, UNIT ** 4n, n),
        );
      }),
      RUNS,
    );
  });

  test('a product over a divisor rounds as in whole-number arithmetic', () => {
    fc.assert(
      fc.property(input, input, input, divisor, places, (a, b, c, d, n) => {
        const quotient = roundQuotient(
          decimal(a).times(decimal(b)).times(decimal(c)),
          decimal(d),
          n,
        );
        expect(formatDecimal(quotient, n)).toBe(roundedRatio(a * b * c, d * UNIT ** 2n, n));
      }),
      RUNS,
    );
  });

  test('a tie goes outwards, and the least amount short of it goes inwards', () => {
    const sign = fc.constantFrom(1n, -1n);
    fc.assert(
      fc.property(fc.bigInt(0n, LARGEST), divisor, sign, (kopecks, d, s) => {
        const tie = s * (kopecks * 10n + 5n);
        expect(formatMoney(round(decimalOf(print(tie, 3)), 2))).toBe(print(s * (kopecks + 1n), 2));

        const over = (units) =>
          formatMoney(roundQuotient(decimalOf(print(units, 15)), decimal(abs(d)), 2));
        expect(over(tie * abs(d))).toBe(print(s * (kopecks + 1n), 2));
        expect(over(tie * abs(d) - s)).toBe(print(s * kopecks, 2));
      }),
      RUNS,
    );
  });
});

test.each([
  ['0.0000001', 0, '0.0000001'],
  ['1e25', 0, '10000000000000000000000000'],
  ['3.50', 0, '3.5'],
  ['-0', 2, '0.00'],
  ['-1.5', 2, '-1.50'],
  ['1.005', 2, '1.005'],
])('%s with at least %i places prints as %s', (value, n, text) => {
  expect(formatDecimal(decimalOf(value), n)).toBe(text);
});

test("an application's own settings of decimal.js change nothing", () => {
  SharedDecimal.set({ precision: 2, rounding: SharedDecimal.ROUND_DOWN });
  const product = decimalOf('1490').times('1.52969');
  SharedDecimal.set({ defaults: true });
  expect(formatDecimal(product)).toBe('2279.2381');
});
