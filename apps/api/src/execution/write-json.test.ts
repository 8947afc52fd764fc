import fc from 'fast-check';
import { writeJson } from './write-json';

test('the bytes are those of JSON.stringify, and the limit is exact', () => {
  const rows = fc.array(fc.jsonValue({ maxDepth: 2, stringUnit: 'binary' }), {
    maxLength: 700,
    size: 'max',
  });
  fc.assert(
    fc.property(rows, fc.jsonValue(), (list, other) => {
      const result = { errors: undefined, data: { list, other, none: [] } };
      const expected = JSON.stringify(result);
      expect(writeJson(result, expected.length).toString()).toBe(expected);
      expect(() => writeJson(result, expected.length - 1)).toThrow('characters');
    }),
    { numRuns: 30 },
  );
});
