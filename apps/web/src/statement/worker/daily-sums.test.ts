import { dailySums } from './daily-sums';

test('days and their running total are exact, and currencies are never added together', () => {
  const lines = [
    ['2026-11-16', '0.10', 'RUB'],
    ['2026-11-16', '0.20', 'RUB'],
    ['2026-11-16', '5.00', 'USD'],
    ['2026-11-17', '9007199254740993.01', 'RUB'],
    ['2026-11-18', '-9007199254740993.31', 'RUB'],
  ].map(([date, amount, currency]) => ({ date, amount, currency }));

  expect(dailySums(lines)).toEqual([
    {
      currency: 'RUB',
      total: '0.00',
      days: [
        { date: '2026-11-16', amount: '0.30', running: '0.30' },
        { date: '2026-11-17', amount: '9007199254740993.01', running: '9007199254740993.31' },
        { date: '2026-11-18', amount: '-9007199254740993.31', running: '0.00' },
      ],
    },
    {
      currency: 'USD',
      total: '5.00',
      days: [{ date: '2026-11-16', amount: '5.00', running: '5.00' }],
    },
  ]);
});
