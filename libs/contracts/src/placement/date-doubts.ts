import { type PlainDate, type TradingCalendar, warnIfProjected } from 'kopeck/calendar';
import { defineReason } from 'kopeck/internal/outcome';
import type { Report } from 'kopeck/outcome';

/** The market was closed or restricted then: moex.com/n44369. */
const SUSPENSION = { from: '2022-02-28', to: '2022-03-31' };

const mayHaveMoved = defineReason(
  'EXPIRY_IN_SUSPENSION',
  { date: 'date', from: 'date', to: 'date' },
  {
    EN: ({ date, from, to }) =>
      `The exchange moved expiries from ${from} to ${to}, so ${date} may not be the real last trading day. Give lastTradingDay if you know it.`,
    RU: ({ date, from, to }) =>
      `С ${from} по ${to} биржа переносила даты исполнения, поэтому последним днём заключения мог быть другой день, а не ${date}. Если он вам известен, укажите lastTradingDay.`,
  },
);

/** For a day that a code or a rule gives, and no listing or decision confirms. */
export function warnIfSuspended(date: PlainDate, report: Report): void {
  if (date < SUSPENSION.from || date > SUSPENSION.to) return;
  report.warn('RULE_ASSUMED', mayHaveMoved({ date, ...SUSPENSION }));
}

/** What can be wrong with a day that a rule gives, even when the rule is right. */
export function warnOfRuledDay(date: PlainDate, calendar: TradingCalendar, report: Report): void {
  warnIfProjected(date, calendar, report);
  warnIfSuspended(date, report);
}
