import { type Period, type PlainDate, warnIfProjected, yearMonthOf } from 'kopeck/calendar';
import type { Report } from 'kopeck/outcome';
import type { AssetRecord } from '../reference/asset';
import { calendarOf, type ReferenceData } from '../reference/reference-data';
import { hasLetters, weekAndDayOf, weeksOf } from '../schedules/trading-days';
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
  const weeksByMonth = new Map<string, PlainDate[][]>();

  return (dates ?? calendar.tradingDays(period.from, period.to)).flatMap((date) => {
    const named = yearMonthOf(date);
    const weeks = weeksByMonth.get(date.slice(0, 7)) ?? weeksOf(named, calendar);
    weeksByMonth.set(date.slice(0, 7), weeks);
    const place = weekAndDayOf(date, weeks);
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
