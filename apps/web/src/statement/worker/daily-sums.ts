import { type Decimal, decimalOf, formatMoney } from 'kopeck/decimal';
import type { Currency } from '../../api/generated';
import type { Line } from './lines';

export interface DailySum {
  readonly date: string;
  readonly amount: string;
  /** This day's amount and all before it. */
  readonly running: string;
}

export interface Sums {
  readonly currency: Currency;
  readonly days: readonly DailySum[];
  readonly total: string;
}

/** Adds lines that are in order of date, exactly, and each currency apart. */
export function dailySums(lines: readonly Line[]): Sums[] {
  const byCurrency = new Map<Currency, Map<string, Decimal>>();
  for (const { currency, date, amount } of lines) {
    const byDate = byCurrency.get(currency) ?? new Map<string, Decimal>();
    byCurrency.set(currency, byDate.set(date, decimalOf(amount).plus(byDate.get(date) ?? 0)));
  }

  return [...byCurrency].map(([currency, byDate]) => {
    let running = decimalOf(0);
    const days = [...byDate].map(([date, amount]) => {
      running = running.plus(amount);
      return { date, amount: formatMoney(amount), running: formatMoney(running) };
    });
    return { currency, days, total: formatMoney(running) };
  });
}
