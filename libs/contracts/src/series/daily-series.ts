import { type Period, type PlainDate, warnIfProjected, yearMonthOf } from 'kopeck/calendar';
import type { Report } from 'kopeck/outcome';
import type { AssetRecord } from '../reference/asset';
import { calendarOf, type ReferenceData } from '../reference/reference-data';
import { hasLetters, weekAndDayOf } from '../schedules/trading-days';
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
  return (dates ?? calendar.tradingDays(period.from, period.to)).flatMap((date) => {
    const named = yearMonthOf(date);
    const place = weekAndDayOf(date, calendar);
    if (!place || !hasLetters(place)) {
      const cause = place
        ? 'it is a sixth trading day or in a sixth week'
        : 'it is not a trading day';
      report.warn('RULE_ASSUMED', `${date} has no series: ${cause}, which no code can name.`);
      return [];
    }
    const warn = (): void => warnIfProjected(date, calendar, report);
    const basis = dates ? 'LISTED' : 'RULE';
    return [{ asset, named, date, basis, future: null, cycle: 'DAILY', warn }];
  });
}
