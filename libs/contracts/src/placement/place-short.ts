import { warnIfProjected } from 'kopeck/calendar';
import { formatUnderlying, type ShortFields } from 'kopeck/code-grammar';
import type { Report } from 'kopeck/outcome';
import { firmDateOf } from '../contract';
import type { AssetRecord } from '../reference/asset';
import { type ReferenceData, timetableOf } from '../reference/reference-data';
import { thursdayOf } from '../schedules/slot';
import type { Entry, Timetable } from '../schedules/timetable';
import type { Amendment } from '../terms';
import type { Placement, Refuse } from './placement';
import {
  datesEstimated,
  fourThursdays,
  futureAssumed,
  shortCodeAssumed,
  shortCodeUnknown,
} from './reasons';

/**
 * Finds the series that a short code names. Where its date is not firm, the caller's
 * `lastTradingDay` is taken for the listed one, and so completes the long code.
 */
export function placeShort(
  fields: ShortFields,
  year: number,
  given: Amendment,
  data: ReferenceData,
  report: Report,
  refuse: Refuse,
): Placement | undefined {
  const kind = fields.style === 'EUROPEAN' ? 'SECURITY' : 'FUTURE';
  const asset = data.assets.findShort(kind, fields.asset, year);
  const timetable = asset && timetableOf(asset, data);
  if (!asset || !timetable) {
    return report.error('UNKNOWN_ASSET', [], shortCodeUnknown({ shortCode: fields.asset, kind }));
  }
  const slot = { year, month: fields.month, week: fields.week };
  if (!thursdayOf(slot)) return refuse('week', fourThursdays({ month: slot }));
  if (asset.isShortCodeAssumed) {
    const shortCode = asset.shortCode ?? fields.asset;
    report.warn('RULE_ASSUMED', shortCodeAssumed({ shortCode, asset: asset.code }));
  }

  let entry = timetable.entryOf(slot);
  const isFirm = entry !== undefined && firmDateOf(entry) !== undefined;
  const future = given.underlying?.future ?? undefined;
  if (given.lastTradingDay && !isFirm) {
    entry = timetable.listed({ slot, date: given.lastTradingDay, future });
  } else if (entry?.isFutureAssumed && future) {
    entry = timetable.listed({ slot, date: entry.date, future });
  }
  if (entry) warnOfEntry(entry, asset, timetable, report);

  // The old upfront American options had long codes of a shape that no specification here defines.
  const isOldKind = kind === 'FUTURE' && fields.premiumStyle === 'UPFRONT';
  return {
    asset,
    named: { year, month: fields.month },
    date: entry?.date ?? null,
    basis: entry?.basis ?? 'UNKNOWN',
    future: entry?.future ?? null,
    hasLongCode: entry !== undefined && !isOldKind,
    slot,
  };
}

/** Says what a series' date and future rest on, where that is less than sure. */
export function warnOfEntry(
  entry: Entry,
  asset: AssetRecord,
  { calendar }: Timetable,
  report: Report,
): void {
  if (entry.basis !== 'LISTED') warnIfProjected(entry.date, calendar, report);
  if (entry.basis === 'ESTIMATED')
    report.warn('RULE_ASSUMED', datesEstimated({ asset: asset.code }));
  if (entry.isFutureAssumed) {
    const future = formatUnderlying({ asset: asset.code, future: entry.future });
    report.warn('RULE_ASSUMED', futureAssumed({ date: entry.date, future }));
  }
}
