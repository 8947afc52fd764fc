import { parseDate } from 'kopeck/calendar';
import { type Listing, Timetable } from '../schedules/timetable';
import { keyOfAsset } from './asset-registry';
import { findAsset } from './find-asset';
import type { DecisionRow } from './input';
import { calendarOf, type ReferenceData } from './reference-data';

/**
 * The listings, with each series that a decision names by a day that has since been closed. The
 * rule alone would step back from that day, and short codes and series would miss the decision.
 * A faulty row is passed over here: `readDecisions` reports it.
 */
export function withClosedSeries(
  rows: readonly DecisionRow[] | undefined,
  data: ReferenceData,
): Map<string, readonly Listing[]> {
  const listings = new Map(data.listings);
  for (const { asset: name, family, seriesDate } of rows ?? []) {
    if (name == null || seriesDate == null) continue;
    const asset = findAsset({ asset: name, family }, data.assets);
    const date = parseDate(seriesDate);
    if (!asset.ok || !date.ok || !asset.value.schedule) continue;
    const calendar = calendarOf(asset.value.family, data);
    if (calendar.isTradingDay(date.value)) continue;

    const key = keyOfAsset(asset.value);
    const known = listings.get(key) ?? [];
    const reopened = calendar.with({ days: [[date.value, true]] });
    const entry = new Timetable(asset.value.schedule, reopened, known).entryOn(date.value);
    if (entry && entry.basis !== 'LISTED') {
      const future = entry.future ?? undefined;
      listings.set(key, [...known, { slot: entry.slot, date: entry.date, future }]);
    }
  }
  return listings;
}
