import { Report, type Result } from 'kopeck/outcome';
import { withClosedSeries } from './closed-series';
import type { ReferenceDataInput } from './input';
import { readAssets } from './read-assets';
import { readCalendars } from './read-calendars';
import { readDecisions } from './read-decisions';
import { readListings } from './read-listings';
import { BUILT_IN_DATA, type ReferenceData } from './reference-data';
import { refuseOtherFields } from './rows';

/**
 * Lays rows over the built-in data. A wrong, ambiguous or conflicting row is an error with its
 * path, such as `['assets', '3', 'minStep']`. Each list is checked against those before it.
 */
export function createReferenceData(input: ReferenceDataInput = {}): Result<ReferenceData> {
  const report = new Report();
  refuseOtherFields(input, ['calendar', 'assets', 'lastTradingDays', 'decisions'], report);
  const withAssets: ReferenceData = {
    ...BUILT_IN_DATA,
    calendars: readCalendars(input.calendar, report),
    assets: readAssets(input.assets, BUILT_IN_DATA.assets, report),
  };
  const withListings = {
    ...withAssets,
    listings: readListings(input.lastTradingDays, withAssets, report),
  };
  const data = { ...withListings, listings: withClosedSeries(input.decisions, withListings) };
  return report.finish({ ...data, ...readDecisions(input.decisions, data, report) });
}
