import { TradingCalendar } from 'kopeck/calendar';
import { clearBook, prepareBook } from './clear-book';

test('a book may have 50,000 distinct codes, in any number of rows', () => {
  const date = '2026-06-01';
  const bookWith = (codes) => ({
    from: date,
    to: date,
    settlementPrices: Array.from({ length: 60_000 }, (_, row) => ({
      code: `RI${row % codes}BL6`,
      date,
      price: 10,
    })),
  });
  expect(prepareBook(bookWith(50_000)).ok).toBe(true);
  expect(prepareBook(bookWith(50_001)).errors).toMatchObject([
    { code: 'LIMIT_EXCEEDED', message: expect.stringContaining('50001 distinct codes') },
  ]);
});

test('a book may not need more than 50,000 values of k', () => {
  // 2025 had over 250 trading days, and each of these contracts has a dollar step of its own.
  const codes = Array.from({ length: 200 }, (_, strike) => `RTS-12.26M171226CA${strike}`);
  const period = { from: '2025-01-01', to: '2025-12-31' };
  const days = TradingCalendar.MOEX.tradingDays(period.from, period.to);
  const { errors } = clearBook({
    ...period,
    positions: codes.map((code) => ({ account: 'A', code, quantity: 1, settlementPrice: 10 })),
    settlementPrices: codes.flatMap((code) => days.map((date) => ({ code, date, price: 10 }))),
    usdRates: days.map((date) => ({ date, rate: 80 })),
    terms: codes.map((code, index) => ({ code, terms: { minStep: index + 1 } })),
  });
  expect(errors).toMatchObject([{ code: 'LIMIT_EXCEEDED', path: ['terms'] }]);
});
