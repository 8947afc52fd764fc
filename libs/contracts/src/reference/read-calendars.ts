import { parseDate, type PlainDate, TradingCalendar, yearMonthOf } from 'kopeck/calendar';
import { defineReason } from 'kopeck/internal/outcome';
import { parseChoice, type Report } from 'kopeck/outcome';
import { type Exchange, EXCHANGES } from '../families/family';
import type { CalendarRow } from './input';
import { eachRow, refuseOtherFields, setOnce } from './rows';

const STATUSES = ['OPEN', 'CLOSED', 'HALTED', 'CONFIRMED'] as const;

const openAndClosed = defineReason(
  'DAY_BOTH_OPEN_AND_CLOSED',
  { date: 'date', exchange: 'text' },
  {
    EN: ({ date, exchange }) =>
      `${date} is given as both open and closed on ${exchange}. Remove one row.`,
    RU: ({ date, exchange }) =>
      `День ${date} указан для ${exchange} и как торговый, и как неторговый. Удалите одну из строк.`,
  },
);

const neverOpen = defineReason(
  'HALTED_DAY_NEVER_OPEN',
  { date: 'date' },
  {
    EN: ({ date }) =>
      `${date} is HALTED, but was not to be a trading day. Give it as CLOSED, or add an OPEN row if contracts were listed with it open.`,
    RU: ({ date }) =>
      `День ${date} указан как HALTED, но он и не должен был быть торговым. Укажите CLOSED или добавьте строку OPEN, если при листинге контрактов он считался торговым.`,
  },
);

const closedLate = defineReason(
  'CLOSED_DAY_WAS_PUBLISHED_OPEN',
  { date: 'date' },
  {
    EN: ({ date }) =>
      `The exchange had published ${date} as a trading day. CLOSED changes the dates that codes of that week name. If the day was closed after they were listed, give it as HALTED.`,
    RU: ({ date }) =>
      `Биржа объявляла ${date} торговым днём. Статус CLOSED меняет даты, на которые указывают коды этой недели. Если день закрыли после листинга контрактов, укажите HALTED.`,
  },
);

interface Changes {
  readonly days: Map<PlainDate, boolean>;
  readonly halted: PlainDate[];
  readonly confirmedYears: number[];
}

const noChanges = (): Changes => ({ days: new Map(), halted: [], confirmedYears: [] });

export function readCalendars(
  rows: readonly CalendarRow[] | undefined,
  report: Report,
): Record<Exchange, TradingCalendar> {
  const builtIn = TradingCalendar.MOEX;
  const changes: Record<Exchange, Changes> = { MOEX: noChanges(), EASTERN: noChanges() };
  const halts: { exchange: Exchange; date: PlainDate; index: number }[] = [];

  eachRow(rows, 'calendar', report, (row, report, index) => {
    refuseOtherFields(row, ['exchange', 'date', 'status'], report);
    const exchange = report.take(parseChoice(row.exchange ?? 'MOEX', EXCHANGES), ['exchange']);
    const date = report.take(parseDate(row.date), ['date']);
    const status = report.take(parseChoice(row.status, STATUSES), ['status']);
    if (!exchange || !date || !status) return;

    const { days, halted, confirmedYears } = changes[exchange];
    if (status === 'CONFIRMED') {
      confirmedYears.push(yearMonthOf(date).year);
    } else if (status === 'HALTED') {
      halted.push(date);
      halts.push({ exchange, date, index });
    } else {
      const conflict = { path: ['status'], message: openAndClosed({ date, exchange }) };
      setOnce(days, date, status === 'OPEN', conflict, report);
    }
    const wasPublishedOpen = builtIn.isTradingDay(date) && !builtIn.isProjected(date);
    if (status === 'CLOSED' && exchange === 'MOEX' && wasPublishedOpen) {
      report.warn('IMPLAUSIBLE', closedLate({ date }), ['status']);
    }
  });

  // Counting a day that was never open would shift the codes that HALTED is there to keep.
  for (const { exchange, date, index } of halts) {
    const wasOpen =
      changes[exchange].days.get(date) ??
      (changes.MOEX.days.get(date) || builtIn.isTradingDay(date));
    if (!wasOpen) report.error('INVALID_INPUT', ['calendar', index, 'status'], neverOpen({ date }));
  }
  const moex = builtIn.with(changes.MOEX);
  return { MOEX: moex, EASTERN: moex.with(changes.EASTERN) };
}
