import { unwrap } from 'kopeck/outcome';
import { parseCode } from '..';

const read = (code) => unwrap(parseCode(code));

test("IUSD2 appendix 1: the specification's example", () => {
  expect(read('UR200000I5JH')).toEqual({
    format: 'INDEX_12',
    asset: 'UR2',
    strike: '0',
    month: 9,
    yearDigit: 5,
    week: 5,
    day: 1,
    type: 'CALL',
    style: 'EUROPEAN',
    premiumStyle: 'UPFRONT',
    settlement: 'CASH',
    tradingMode: null,
  });
});

test.each([
  [3, 'month', 'ABCDEFGHIJKL', 'UR200000_5JH'],
  [5, 'week', 'FGHIJ', 'UR200000I5_H'],
  [6, 'day', 'HIJKL', 'UR200000I5J_'],
])(
  'IUSD2 appendix 1, item %i: the %s is counted by %s and no other letter',
  (_, field, letters, pattern) => {
    for (const letter of 'ABCDEFGHIJKLMNOPQRSTUVWXYZ') {
      const code = pattern.replace('_', letter);
      const place = letters.indexOf(letter) + 1;
      if (place > 0) expect(read(code)).toMatchObject({ [field]: place, style: 'EUROPEAN' });
      else
        expect(() => read(code)).toThrow(`${field} field at position ${pattern.indexOf('_') + 1}`);
    }
  },
);

test('IUSD2 2.2: the strike is zero', () => {
  expect(() => read('UR200010I5JH')).toThrow(
    'strike field at position 4 reads "00010". Expected 00000',
  );
});
