// The fields of a call: mostly sound, so that an input gets past its checks to the formulas.
import fc from 'fast-check';
import { mutated, noise } from './text';
import { currency, date, decimal, oneOf, positive } from './values';

/** What a caller without types can put where one value belongs. */
const oddity: fc.Arbitrary<unknown> = fc.oneof(
  fc.constantFrom(undefined, null, true, '', 0, -0, 0.5, NaN, Infinity, 2 ** 53, 1e308, 5e-324),
  fc.constantFrom({}, [], ['1']),
  fc.double(),
  noise,
);

export function field(sound: fc.Arbitrary<unknown>): fc.Arbitrary<unknown> {
  return fc.oneof(
    { arbitrary: sound, weight: 40 },
    { arbitrary: mutated(sound.map(String)), weight: 1 },
    { arbitrary: oddity, weight: 1 },
  );
}

/** Left out four times in five. */
export const seldom = <T>(value: fc.Arbitrary<T>): fc.Arbitrary<T | undefined> =>
  fc.oneof({ arbitrary: fc.constant(undefined), weight: 4 }, { arbitrary: value, weight: 1 });

export const optional = (sound: fc.Arbitrary<unknown>): fc.Arbitrary<unknown> =>
  seldom(field(sound));

export const terms: fc.Arbitrary<unknown> = fc.record({
  minStep: field(positive),
  stepValue: field(positive),
  lotCoeff: field(positive),
  stepValueCurrency: seldom(optional(currency)),
  settlementCurrency: seldom(optional(currency)),
  strike: optional(decimal),
  underlying: seldom(optional(oneOf('RTS-12.99 BR-1.10 SBER'))),
  lastTradingDay: seldom(optional(date)),
  settlementDate: seldom(optional(date)),
});
