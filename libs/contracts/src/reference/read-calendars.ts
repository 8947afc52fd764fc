import { parseDate, type PlainDate, TradingCalendar, yearMonthOf } from 'kopeck/calendar';
import { parseChoice, type Report } from 'kopeck/outcome';
import { type Exchange, EXCHANGES } from '../families/family';
import type { CalendarRow } from './input';
import { eachRow, refuseOtherFields, setOnce } from './rows';

const STATUSES = ['OPEN', 'CLOSED', 'CONFIRMED'] as const;

interface Changes {
  readonly days: Map<PlainDate, boolean>;
  readonly confirmedYears: number[];
}

export function readCalendars(
  rows: readonly CalendarRow[] | undefined,
  report: Report,
): Record<Exchange, TradingCalendar> {
  const changes: Record<Exchange, Changes> = {
    MOEX: { days: new Map(), confirmedYears: [] },
    EASTERN: { days: new Map(), confirmedYears: [] },
  };
  eachRow(rows, 'calendar', report, (row, report) => {
    refuseOtherFields(row, ['exchange', 'date', 'status'], report);
    const exchange = report.take(parseChoice(row.exchange ?? 'MOEX', EXCHANGES), ['exchange']);
    const date = report.take(parseDate(row.date), ['date']);
    const status = report.take(parseChoice(row.status, STATUSES), ['status']);
    if (!exchange || !date || !status) return;

    const { days, confirmedYears } = changes[exchange];
    const message = `${date} is given as both open and closed on ${exchange}. Remove one row.`;
    if (status === 'CONFIRMED') confirmedYears.push(yearMonthOf(date).year);
    else setOnce(days, date, status === 'OPEN', { path: ['status'], message }, report);
  });
  const moex = TradingCalendar.MOEX.with(changes.MOEX);
  return { MOEX: moex, EASTERN: moex.with(changes.EASTERN) };
}
