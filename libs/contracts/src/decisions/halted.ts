import type { TradingCalendar } from 'kopeck/calendar';
import { defineReason } from 'kopeck/internal/outcome';
import type { Path, Report } from 'kopeck/outcome';
import { type Expiry, firmDateOf } from '../contract';

const endsWhenHalted = defineReason(
  'EXPIRY_ON_HALTED_DAY',
  { date: 'date' },
  {
    EN: ({ date }) =>
      `Trading was halted on ${date}, the last trading day. Nothing can be settled on that day until the exchange's decision on it is given.`,
    RU: ({ date }) =>
      `В последний день заключения, ${date}, торги не проводились. Рассчитать исполнение нельзя, пока не указано решение биржи.`,
  },
);

/** Warns of a contract that is to end on a day that was closed after its listing. */
export function warnIfHalted(
  expiry: Expiry,
  calendar: TradingCalendar,
  path: Path,
  report: Report,
): void {
  const date = expiry.executionDate ?? firmDateOf(expiry);
  if (date && calendar.isHalted(date)) report.warn('RULE_ASSUMED', endsWhenHalted({ date }), path);
}
