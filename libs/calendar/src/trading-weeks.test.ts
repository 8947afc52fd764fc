import { TradingCalendar, tradingWeeks } from '.';

test.each([
  [2025, 9, '1 2 3 4 5|8 9 10 11 12|15 16 17 18 19|22 23 24 25 26|29 30 1 2 3'],
  [2025, 11, '27 28 29 30 31 1|3 5 6 7|10 11 12 13 14|17 18 19 20 21|24 25 26 27 28'],
  [2010, 1, '||11 12 13 14 15|18 19 20 21 22|25 26 27 28 29'],
  [2099, 12, '30 1 2 3 4|7 8 9 10 11|14 15 16 17 18|21 22 23 24 25|28 29 30'],
])('the weeks that touch %i-%i trade on %s', (year, month, days) => {
  const weeks = tradingWeeks({ year, month }, TradingCalendar.MOEX);
  expect(weeks.map((week) => week.map((day) => Number(day.slice(8))).join(' ')).join('|')).toBe(
    days,
  );
});
