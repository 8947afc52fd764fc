import { mayShareIds } from './shared-ids';

const numbered = Array.from({ length: 50_000 }, (_, n) => ({ id: `19250386502${1e7 + n}` }));

test('distinct numbers and absent ones are not taken for repeats', () => {
  expect(mayShareIds([{}, { id: null }, ...numbered, { id: '' }, { id: '' }])).toBe(false);
});

test('one repeat among many is found', () => {
  expect(mayShareIds([...numbered, { id: '1925038650210000777' }])).toBe(true);
});
