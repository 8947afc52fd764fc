import { quote } from '.';

test.each([
  ['escapes a line break and a quote', 'a\n"b', '"a\\n\\"b"'],
  ['cuts long text', 'x'.repeat(10_000), `"${'x'.repeat(48)}…"`],
  ['does not open an object', Object.create(null), '"[object]"'],
  ['shows a missing value', undefined, '"undefined"'],
])('quote %s', (_, value, shown) => {
  expect(quote(value)).toBe(shown);
});
