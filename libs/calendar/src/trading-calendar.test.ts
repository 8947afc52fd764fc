import fc from 'fast-check';
import { TradingCalendar, weekdayOf } from '.';
import { ALL_DAYS, weekdayAt } from './testing/naive';

const { MOEX } = TradingCalendar;

test.each([
  ['2010-01-08', false, 'the last of the New Year holidays'],
  ['2010-01-11', true, 'the first trading day of the calendar'],
  ['2012-03-11', true, 'a working Sunday'],
  ['2020-06-24', false, 'a holiday declared for one year'],
  ['2022-02-28', true, 'a day with settlement prices but no trades'],
  ['2024-01-03', true, 'a state holiday on which the market traded'],
  ['2025-08-16', false, 'an additional weekend session'],
  ['2025-11-01', true, 'a working Saturday'],
  ['2026-12-31', false, 'an announced holiday'],
  ['2027-02-20', true, 'a projected working Saturday'],
])('%s trades: %s (%s)', (date, isOpen) => {
  expect(MOEX.isTradingDay(date)).toBe(isOpen);
});

test('from 2027 the days are projected from ten holidays', () => {
  const closed = ALL_DAYS.filter(
    (day) => day >= '2027' && weekdayOf(day) <= 5 && !MOEX.isTradingDay(day),
  );
  expect([...new Set(closed.map((day) => day.slice(5)))].sort().join(' ')).toBe(
    '01-01 01-02 01-07 02-23 03-08 05-01 05-09 06-12 11-04 12-31',
  );
  expect([MOEX.isProjected('2026-12-31'), MOEX.isProjected('2027-01-01')]).toEqual([false, true]);
});

test('steps cross the New Year holidays', () => {
  expect(MOEX.next('2025-12-30')).toBe('2026-01-05');
  expect(MOEX.previous('2026-01-05')).toBe('2025-12-30');
  expect(MOEX.countBetween('2025-12-30', '2026-01-09')).toBe(4);
  expect(MOEX.nth('2026-01-01', 0)).toBe('2026-01-01');
});

test('a day before 2010 or a fraction of a day throws', () => {
  expect(() => MOEX.isTradingDay('2009-12-31')).toThrow(RangeError);
  expect(() => MOEX.previous('2010-01-11')).toThrow(RangeError);
  expect(() => MOEX.nth('2026-01-12', 1.5)).toThrow(RangeError);
});

test('changes make a new calendar, in which their days and years are no longer projected', () => {
  const own = MOEX.with({ days: [['2027-01-08', false]] }).with({ confirmedYears: [2028] });
  expect([own.isTradingDay('2027-01-08'), MOEX.isTradingDay('2027-01-08')]).toEqual([false, true]);
  expect(['2027-01-08', '2027-01-11', '2028-06-01'].map((day) => own.isProjected(day))).toEqual([
    false,
    true,
    false,
  ]);
});

test('on any calendar, steps and counts agree with a plain list of its open days', () => {
  // Days 0 to 199 lie in 2010. The middle ones are open or closed at random, the rest on weekdays.
  const middle = fc.integer({ min: 80, max: 119 });
  const flags = fc.array(fc.boolean(), { minLength: 40, maxLength: 40 });
  fc.assert(
    fc.property(flags, middle, middle, fc.integer({ min: 1, max: 30 }), (flags, i, j, n) => {
      const days = ALL_DAYS.slice(0, 200).map((day, k) => [
        day,
        flags[k - 80] ?? weekdayAt(k) <= 5,
      ]);
      const calendar = MOEX.with({ days });
      const open = days.filter(([, isOpen]) => isOpen).map(([day]) => day);
      const [a, b] = [ALL_DAYS[i], ALL_DAYS[j]];
      const upTo = (end) => open.filter((day) => day <= end);

      expect(calendar.nth(a, n)).toBe(open.filter((day) => day > a)[n - 1]);
      expect(calendar.nth(a, -n)).toBe(open.filter((day) => day < a).at(-n));
      expect(calendar.nextOrSame(a)).toBe(open.find((day) => day >= a));
      expect(calendar.previousOrSame(a)).toBe(upTo(a).at(-1));
      expect(calendar.tradingDays(a, b)).toEqual(upTo(b).filter((day) => day >= a));
      expect(calendar.countBetween(a, b)).toBe(upTo(b).length - upTo(a).length);
    }),
  );
});
