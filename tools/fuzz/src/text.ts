import fc from 'fast-check';

/** Characters and words that mean something to one of the parsers, or to JavaScript. */
const PIECES = [
  ...'0123456789ABCEMPXaez-+.,;:/_"\'\\ \t\r\n\0АСЕяßİ\u00A0\u200B\u2013\u2212\uFEFF\uD800０',
  ...['00', '99', '""', '\r\n', 'e9', '0x', 'sep=', '__proto__', 'constructor', '$&', '😀'],
];

const piece = fc.constantFrom(...PIECES);

/** Long enough to show a quadratic pattern, or a message that echoes its input whole. */
const flood = fc
  .tuple(piece, fc.constantFrom(13, 99, 101, 5000))
  .map(([text, times]) => text.repeat(times));

const edit = fc.record({
  at: fc.nat(),
  cut: fc.constantFrom(0, 0, 1, 1, 1, 2, 5, Infinity),
  paste: fc.oneof(
    { arbitrary: piece, weight: 10 },
    { arbitrary: fc.constant(''), weight: 3 },
    { arbitrary: flood, weight: 1 },
  ),
});

export const noise: fc.Arbitrary<string> = fc.oneof(
  fc.string(),
  fc.string({ unit: 'binary' }),
  fc.string({ unit: piece, maxLength: 30 }),
  flood,
);

/** Valid text with up to three characters or runs added, dropped or changed. */
export function mutated(valid: fc.Arbitrary<string>): fc.Arbitrary<string> {
  return fc.tuple(valid, fc.array(edit, { minLength: 1, maxLength: 3 })).map(([text, edits]) =>
    edits.reduce((result, { at, cut, paste }) => {
      const start = at % (result.length + 1);
      return result.slice(0, start) + paste + result.slice(start + cut);
    }, text),
  );
}

/** Valid text, its mutations, and noise. */
export const around = (valid: fc.Arbitrary<string>): fc.Arbitrary<string> =>
  fc.oneof(valid, mutated(valid), mutated(valid), noise);
