import fc from 'fast-check';
import { unwrap } from 'kopeck/outcome';
import { decode, decodeFuture } from '.';
import { warningsOf } from './testing/helpers';

const asOf = '2025-06-01';
const OPTIONS = [
  ...['RI115000BC6', 'Si66000BD6E', 'BR-10BF5', 'CR10.8CF6A', 'SR240CN4A', 'X53000CX5'],
  ...['NG-1.27M260127CA3.25', 'RTS-6.12M150612PA 175000', 'SBERPP170523CE130'],
  ...['UR200000I5JH', 'GCM00000C4TO'],
];
const FUTURES = ['SiH6', 'MXX5', 'W4K6', 'Eu-12.26', '1MFR-4.20', 'MOEXCNY-3.26'];

/** Every other character that passes for one on a screen or a keyboard. */
const LOOK_ALIKES = {
  ...Object.fromEntries([...'ABEKMHOPCTYX'].map((latin, i) => [latin, ['АВЕКМНОРСТУХ'[i]]])),
  '-': ['\u2013', '\u2014', '\u2212'],
  '.': [','],
  ' ': ['\u00A0'],
};

const mistyped = (code) =>
  fc
    .tuple(
      ...[...code].map((character) => {
        const forms = [character.toUpperCase(), ...(LOOK_ALIKES[character] ?? [])];
        return fc.constantFrom(...forms, ...forms.map((form) => form.toLowerCase()));
      }),
    )
    .map((characters) => characters.join(''));

const wrapped = (code, type) =>
  fc
    .tuple(
      fc.constantFrom('', ' ', '\uFEFF'),
      fc.constantFrom('', 'SPBOPT.', 'SPBFUT.', 'MOEX:', 'moex:'),
      mistyped(code),
      fc.constantFrom('', '@RTSX', '@FORTS', '_SPBOPT'),
      fc.constantFrom('', ' [FORTS: Опционы]', '[ФОРТС фьючерсы]', `${type} [FORTS]`),
      fc.constantFrom('', '\t', '\r\n'),
    )
    .map((parts) => parts.join(''));

function expectSame(decoder, code, type) {
  const clean = decoder(code, { asOf });
  fc.assert(
    fc.property(wrapped(code, type), (typed) => {
      const result = decoder(typed, { asOf });
      expect(unwrap(result)).toEqual(clean.value);
      const added = typed === code ? [] : ['INPUT_NORMALIZED'];
      expect(warningsOf(result).sort()).toEqual([...warningsOf(clean), ...added].sort());
    }),
    { numRuns: 50 },
  );
}

test.each(OPTIONS)('the option %s survives any case, look-alikes and wrapping', (code) => {
  expectSame(decode, code, ` ${decode(code, { asOf }).value.type}`);
});

test.each(FUTURES)('the future %s survives any case, look-alikes and wrapping', (code) => {
  expectSame(decodeFuture, code, '');
});

test('after any one slip of a finger, no text is both an option and a future, and none throws', () => {
  const slip = fc.tuple(
    fc.constantFrom(...OPTIONS, ...FUTURES),
    fc.nat(),
    fc.nat(1),
    fc.constantFrom('', ...'09AFMPZ-.,_ [Ж'),
  );
  fc.assert(
    fc.property(slip, ([code, place, dropped, added]) => {
      const at = place % (code.length + 1);
      const text = code.slice(0, at) + added + code.slice(at + dropped);
      expect(decode(text, { asOf }).ok && decodeFuture(text, { asOf }).ok).toBe(false);
      expect(decodeFuture(text, { asOf }).errors ?? [text]).toHaveLength(1);
    }),
    { numRuns: 1000 },
  );
});
