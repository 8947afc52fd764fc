import { type Period, type PlainDate, warnIfProjected, yearMonthOf } from 'kopeck/calendar';
import type { Report } from 'kopeck/outcome';
import type { AssetRecord } from '../reference/asset';
import { calendarOf, type ReferenceData } from '../reference/reference-data';
import { hasLetters, weekAndDayOf } from '../schedules/trading-days';
import { dayHasNoCode } from './reasons';
import type { ListedSeries } from './series';

/** A twelve-character family has a series on each trading day that its letters can name. */
export function dailySeries(
  asset: AssetRecord,
  period: Period,
  dates: readonly PlainDate[] | undefined,
  data: ReferenceData,
  report: Report,
): ListedSeries[] {
  const calendar = calendarOf(asset.family, data);
  return (dates ?? calendar.asListed.tradingDays(period.from, period.to)).flatMap((date) => {
    const named = yearMonthOf(date);
    const place = weekAndDayOf(date, calendar);
    if (!place || !hasLetters(place)) {
      report.warn('RULE_ASSUMED', dayHasNoCode({ date, cause: place ? 'SIXTH' : 'CLOSED' }));
      return [];
    }
    const warn = (): void => warnIfProjected(date, calendar, report);
    const basis = dates ? 'LISTED' : 'RULE';
    return [{ asset, named, date, basis, future: null, cycle: 'DAILY', warn }];
  });
}
