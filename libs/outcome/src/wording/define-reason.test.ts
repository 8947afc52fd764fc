import { Report } from '../report';
import { failure } from '../result';
import { definePhrase, defineReason } from './define-reason';
import { countedEn, countedRu, joinWords } from './prose';
import { messageOf, phraseOf } from './wording';

const sold = defineReason(
  'SOLD',
  { count: 'count', price: 'decimal', date: 'date' },
  {
    EN: ({ count, price, date }) => `${countedEn(count, 'lot')} at ${price} on ${date}`,
    RU: ({ count, price, date }) =>
      `${countedRu(count, 'лот', 'лота', 'лотов')} по ${price} ${date}`,
  },
);
const sale = sold({ count: 2, price: '1.35', date: '2026-11-23' });

test('prose takes the form of its language, and details keep the form of data', () => {
  expect(failure('INVALID_INPUT', sale, ['trades', 0]).errors).toEqual([
    {
      code: 'INVALID_INPUT',
      path: ['trades', '0'],
      message: '2 lots at 1.35 on 2026-11-23',
      reason: 'SOLD',
      details: [
        { name: 'count', value: '2' },
        { name: 'price', value: '1.35' },
        { name: 'date', value: '2026-11-23' },
      ],
      text: { EN: '2 lots at 1.35 on 2026-11-23', RU: '2 лота по 1,35 23.11.2026' },
    },
  ]);
});

test('an inner phrase is translated too, and gives its reason and its details', () => {
  const outer = defineReason(
    'OUTER',
    { cause: 'phrase' },
    { EN: ({ cause }) => `See ${cause}`, RU: ({ cause }) => `См. ${cause}` },
  )({ cause: phraseOf(failure('INVALID_INPUT', sale).errors[0]) });
  expect(outer.in('RU')).toBe('См. 2 лота по 1,35 23.11.2026');
  expect(outer.details().slice(0, 2)).toEqual([
    { name: 'cause', value: 'SOLD' },
    { name: 'cause.count', value: '2' },
  ]);
});

test("a caller's own text stands in every language, and gains no fields", () => {
  const report = new Report();
  report.warn('OFF_TICK', 'Mine.');
  const { warnings } = report.finish(1);
  expect(warnings).toStrictEqual([{ code: 'OFF_TICK', message: 'Mine.' }]);
  expect(messageOf(warnings[0], 'RU')).toBe('Mine.');
});

test("a nested call's warning keeps its wording, and its path grows", () => {
  const [inner, outer] = [new Report(), new Report()];
  inner.warn('IMPLAUSIBLE', definePhrase('ODD', { EN: 'Odd.', RU: 'Странно.' }), ['price']);
  outer.take(inner.finish(1), ['trades', 3]);
  const [warning] = outer.finish(1).warnings;
  expect(warning).toMatchObject({ reason: 'ODD', path: ['trades', '3', 'price'] });
  expect(messageOf(warning, 'RU')).toBe('Странно.');
});

test.each([
  [[1, 21, 101, -1], 'лот'],
  [[2, 4, 22, 104], 'лота'],
  [[0, 5, 11, 12, 14, 19, 111, 112], 'лотов'],
])('after %j Russian says %s', (counts, form) => {
  for (const count of counts) {
    expect(countedRu(count, 'лот', 'лота', 'лотов')).toBe(`${count} ${form}`);
  }
});

test('words are joined by commas and one conjunction', () => {
  expect(joinWords(['a'], 'and')).toBe('a');
  expect(joinWords(['a', 'b', 'c'], 'и')).toBe('a, b и c');
});
