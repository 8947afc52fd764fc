import {
  dateOf,
  daysBetween,
  type PlainDate,
  type TradingCalendar,
  type YearMonth,
} from 'kopeck/calendar';
import { defineReason } from 'kopeck/internal/outcome';
import type { Path, Report } from 'kopeck/outcome';
import type { Amendment } from '../terms';
import type { PathOf } from './decision';

/** The exchange moves a date by days or weeks. Further off, a month or a year was mistyped. */
const LIKELY_MOVE_DAYS = 45;

const lastDayClosed = defineReason(
  'LAST_DAY_GIVEN_CLOSED',
  { date: 'date' },
  {
    EN: ({ date }) =>
      `The last trading day is given as ${date}, which is not a trading day by the calendar. It was followed.`,
    RU: ({ date }) =>
      `Как последний день заключения указана дата ${date}, но по календарю это неторговый день. Дата принята как указана.`,
  },
);

const dayClosed = defineReason(
  'DECIDED_DAY_CLOSED',
  { field: 'text', date: 'date' },
  {
    EN: ({ field, date }) =>
      `${field} is given as ${date}, which is not a trading day. It was followed. Check the date.`,
    RU: ({ field, date }) =>
      `В поле ${field} указано ${date}, но это неторговый день. Дата принята как указана. Проверьте её.`,
  },
);

const farOff = defineReason(
  'DECIDED_DAY_FAR_OFF',
  { field: 'text', date: 'date', usual: 'date' },
  {
    EN: ({ field, date, usual }) =>
      `${field} is given as ${date}, far from the contract's end, about ${usual}. It was followed. Check its month and year.`,
    RU: ({ field, date, usual }) =>
      `В поле ${field} указано ${date}, а контракт истекает около ${usual}. Дата принята как указана. Проверьте месяц и год.`,
  },
);

const executedEarly = defineReason(
  'EXECUTION_BEFORE_LAST_DAY',
  { date: 'date', lastTradingDay: 'date' },
  {
    EN: ({ date, lastTradingDay }) =>
      `The day of execution, ${date}, is before the last trading day, ${lastTradingDay}. Give a later one, or move lastTradingDay too.`,
    RU: ({ date, lastTradingDay }) =>
      `День исполнения (${date}) раньше последнего дня заключения (${lastTradingDay}). Укажите более позднюю дату или перенесите и lastTradingDay.`,
  },
);

/** When a contract was to end: on a day, or else in the month that its code names. */
export interface Listed {
  readonly date: PlainDate | null;
  readonly named: YearMonth;
}

/** Checks decided dates against the calendar, the code's own date and one another. */
export function checkDates(
  { date: listed, named }: Listed,
  amendment: Amendment,
  calendar: TradingCalendar,
  pathOf: PathOf,
  report: Report,
): void {
  const { lastTradingDay, executionDate } = amendment;
  // A short code with no date of its own is placed on the given one, which then proves nothing.
  const own = listed && listed !== lastTradingDay ? listed : dateOf(named, 15);
  const last = lastTradingDay ?? listed;
  if (executionDate && last && executionDate < last) {
    const problem = executedEarly({ date: executionDate, lastTradingDay: last });
    report.error('INVALID_INPUT', pathOf('executionDate'), problem);
  }

  const usualDays = [
    ['lastTradingDay', own],
    ['executionDate', last ?? own],
    ['settlementDate', executionDate ?? last ?? own],
    ['premiumDueDate', last ?? own],
  ] as const;
  for (const [field, usual] of usualDays) {
    const date = amendment[field];
    if (date) warnIfDayUnlikely({ field, date, usual }, calendar, pathOf(field), report);
  }
}

interface DecidedDay {
  readonly field: keyof Amendment;
  readonly date: PlainDate;
  /** About when it would be, had nothing been decided. */
  readonly usual: PlainDate;
}

/** Warns of a decided day that is closed, or is months from the usual one. */
export function warnIfDayUnlikely(
  day: DecidedDay,
  calendar: TradingCalendar,
  path: Path,
  report: Report,
): void {
  const { field, date, usual } = day;
  const delay = daysBetween(usual, date);
  // A premium can be due at any time in the option's life.
  if ((field === 'premiumDueDate' ? delay : Math.abs(delay)) > LIKELY_MOVE_DAYS) {
    report.warn('IMPLAUSIBLE', farOff(day), path);
  }
  if (calendar.isTradingDay(date)) return;
  if (field === 'lastTradingDay') report.warn('RULE_ASSUMED', lastDayClosed(day), path);
  else report.warn('IMPLAUSIBLE', dayClosed(day), path);
}
