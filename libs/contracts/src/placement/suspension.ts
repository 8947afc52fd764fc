import type { PlainDate } from 'kopeck/calendar';
import { defineReason } from 'kopeck/internal/outcome';
import type { Path, Report } from 'kopeck/outcome';
import type { Expiry } from '../contract';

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

export const isInSuspension = (date: PlainDate): boolean =>
  date >= SUSPENSION.from && date <= SUSPENSION.to;

/** For a Moscow Exchange contract's day, unless a listing or a decision confirms it. */
export function warnIfSuspended({ date, basis }: Expiry, path: Path, report: Report): void {
  if (!date || basis === 'LISTED' || !isInSuspension(date)) return;
  report.warn('RULE_ASSUMED', mayHaveMoved({ date, ...SUSPENSION }), path);
}
