import { daysBetween, type PlainDate, SUPPORTED_YEARS, yearMonthOf } from 'kopeck/calendar';
import { formatUnderlying, type FutureMonth } from 'kopeck/code-grammar';
import { defineReason } from 'kopeck/internal/outcome';
import type { Path, Report } from 'kopeck/outcome';
import { amendmentOf } from '../decisions/decision';
import type { AssetRecord } from '../reference/asset';
import type { ReferenceData } from '../reference/reference-data';
import { monthNumber } from '../schedules/slot';
import { isInSuspension } from './suspension';

/** How far an estimate of a future's last day may be off. */
const ESTIMATE_SLACK_DAYS = 7;

const outlives = defineReason(
  'OPTION_OUTLIVES_FUTURE',
  { date: 'date', future: 'text' },
  {
    EN: ({ date, future }) =>
      `The option ends on ${date}, after its future ${future}. Check the date and the future's month. If the exchange moved the future too, give its lastTradingDay in the reference data.`,
    RU: ({ date, future }) =>
      `Последний день заключения опциона (${date}) позже, чем у его фьючерса ${future}. Проверьте дату и месяц фьючерса. Если биржа перенесла и фьючерс, укажите его lastTradingDay в справочных данных.`,
  },
);

/** An option cannot be exercised into a future that has ended. */
export function warnIfOutlivesFuture(
  option: {
    readonly asset: AssetRecord;
    readonly date: PlainDate | null;
    readonly future: FutureMonth | null;
  },
  data: ReferenceData,
  path: Path,
  report: Report,
): void {
  const { asset, date, future: month } = option;
  if (!date || !month) return;
  const future = formatUnderlying({ asset: asset.code, future: month });
  const { lastTradingDay } = amendmentOf(data.decisions.get(future) ?? []);
  const isLate = lastTradingDay ? date > lastTradingDay : isAfterRule(date, asset, month, data);
  if (isLate) report.warn('IMPLAUSIBLE', outlives({ date, future }), path);
}

function isAfterRule(
  date: PlainDate,
  { futureRule }: AssetRecord,
  month: FutureMonth,
  { calendars }: ReferenceData,
): boolean {
  const end = month.year >= SUPPORTED_YEARS.first && futureRule?.(month, calendars.MOEX.asListed);
  if (!end) return monthNumber(month) < monthNumber(yearMonthOf(date));
  // A future that was to end on a closed day, or in the suspension, moved along with its options.
  if (isInSuspension(end.date) || !calendars.MOEX.isTradingDay(end.date)) {
    return daysBetween(end.date, date) > 31;
  }
  return daysBetween(end.date, date) > (end.basis === 'RULE' ? 0 : ESTIMATE_SLACK_DAYS);
}
