import fc from 'fast-check';
import {
  addDays,
  addMonths,
  dateOf,
  daysBetween,
  lastDayOf,
  nthWeekday,
  sameWeek,
  weekdayOf,
  yearMonthOf,
} from '.';
import { ALL_DAYS, anyIndex, weekdayAt } from './testing/naive';

test('arithmetic on days agrees with counting them out', () => {
  fc.assert(
    fc.property(anyIndex, anyIndex, (i, j) => {
      expect(addDays(ALL_DAYS[i], j - i)).toBe(ALL_DAYS[j]);
      expect(daysBetween(ALL_DAYS[i], ALL_DAYS[j])).toBe(j - i);
      expect(weekdayOf(ALL_DAYS[i])).toBe(weekdayAt(i));
    }),
    { numRuns: 500 },
  );
});

test("a month's last day and nth weekday agree with counting them out", () => {
  fc.assert(
    fc.property(anyIndex, fc.integer({ min: 1, max: 5 }), (i, nth) => {
      const prefix = ALL_DAYS[i].slice(0, 7);
      const month = yearMonthOf(ALL_DAYS[i]);
      const alike = ALL_DAYS.filter((day, j) => (j - i) % 7 === 0 && day.startsWith(prefix));
      expect(nthWeekday(month, weekdayAt(i), nth)).toBe(alike[nth - 1]);
      expect(lastDayOf(month)).toBe(ALL_DAYS.findLast((day) => day.startsWith(prefix)));
    }),
  );
});

test('a week runs from Monday to Sunday, across a new year too', () => {
  expect(sameWeek('2027-01-03', 1)).toBe('2026-12-28');
  expect(sameWeek('2026-12-28', 7)).toBe('2027-01-03');
});

test.each([
  [1, { year: 2027, month: 1 }],
  [-12, { year: 2025, month: 12 }],
  [-11, { year: 2026, month: 1 }],
])('%i months from December 2026 is %j', (count, month) => {
  expect(addMonths({ year: 2026, month: 12 }, count)).toEqual(month);
});

test('a day that does not exist throws, and is never moved to one that does', () => {
  expect(() => dateOf({ year: 2027, month: 2 }, 29)).toThrow(RangeError);
  expect(() => addDays('2027-04-31', 1)).toThrow(RangeError);
  expect(() => weekdayOf('21.12.2026')).toThrow(RangeError);
});
