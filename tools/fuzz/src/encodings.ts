import fc from 'fast-check';

const ENCODINGS: ((text: string) => Uint8Array)[] = [
  (text) => Buffer.from(text),
  (text) => Buffer.from(`\uFEFF${text}`),
  (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  (text) => Buffer.from(text, 'utf16le').swap16(),
  (text) => Buffer.from(text, 'utf16le').subarray(1),
  (text) => Buffer.from(text, 'latin1'),
];

/** A text in some encoding, or now and then any bytes. In base64, so that a failure prints short. */
export function encoded(texts: fc.Arbitrary<string>): fc.Arbitrary<string> {
  const bytes = fc
    .tuple(texts, fc.constantFrom(...ENCODINGS))
    .map(([text, encode]) => encode(text));
  return fc
    .oneof({ arbitrary: bytes, weight: 9 }, { arbitrary: fc.uint8Array(), weight: 1 })
    .map((content) => Buffer.from(content).toString('base64'));
}
