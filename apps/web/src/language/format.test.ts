import { dateInWords, formatDate, formatFormula, formatNumber, signOf } from './format';

test.each([
  ['0.00', '0.00', '0,00'],
  ['-999.99', '−999.99', '−999,99'],
  ['-1000.50', '−1,000.50', '−1\u00a0000,50'],
  ['1.52969', '1.52969', '1,52969'],
  ['110000', '110,000', '110\u00a0000'],
  // A float would end this in 92.00.
  [
    '9007199254740993.01',
    '9,007,199,254,740,993.01',
    '9\u00a0007\u00a0199\u00a0254\u00a0740\u00a0993,01',
  ],
])('%s keeps every digit in both languages', (text, english, russian) => {
  expect([formatNumber(text, 'EN'), formatNumber(text, 'RU')]).toEqual([english, russian]);
});

test('a sign is read from the text', () => {
  expect(['-0.01', '0.00', '-0.00', '10'].map(signOf)).toEqual([-1, 0, 0, 1]);
});

test('Russian has decimal commas in a formula, and the day first in a date', () => {
  expect(formatFormula('Round(15.29686 / 10; 5)', 'RU')).toBe('Round(15,29686 / 10; 5)');
  expect(formatDate('2026-12-01', 'RU')).toBe('01.12.2026');
  expect(dateInWords('2026-12-01', 'RU')).toBe('Вторник, 1 декабря 2026');
});
