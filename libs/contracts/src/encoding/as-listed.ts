import { parseUnderlying } from 'kopeck/code-grammar';
import type { Report } from 'kopeck/outcome';
import { keyOfAsset } from '../reference/asset-registry';
import { type ReferenceData, timetableOf } from '../reference/reference-data';
import { weeklySlotOf } from '../schedules/slot';
import { listSeries } from '../series/list-series';
import { underlyingOf } from '../spell';
import type { Draft } from './draft';
import { keepsItsCode, twoSeriesOnDay, unusualDay } from './reasons';

/**
 * A code keeps the date and the underlying that it was listed with. Where a draft describes a series
 * as the exchange has changed it, this is the draft of that series' code.
 */
export function asListed(draft: Draft, data: ReferenceData, report: Report): Draft {
  const { asset, date } = draft;
  if (!data.seriesDecisions.has(keyOfAsset(asset))) return draft;
  const input = { asset: asset.code, family: asset.family, from: date, to: date };
  const found = listSeries(input, { referenceData: data });
  const underlying = underlyingOf(draft);
  const fitting = found.ok ? found.value.filter((each) => each.underlying === underlying) : [];
  const changed = fitting.filter(
    ({ listedAs }) => listedAs.lastTradingDay !== date || listedAs.underlying !== underlying,
  );

  const [only] = fitting.length === 1 ? changed : [];
  if (!only) {
    for (const { listedAs } of changed) {
      const listed = listedAs.lastTradingDay;
      report.warn('IMPLAUSIBLE', twoSeriesOnDay({ date, listed }), ['lastTradingDay']);
    }
    return draft;
  }
  const { lastTradingDay: listed, underlying: listedOn } = only.listedAs;
  report.warn('INPUT_NORMALIZED', keepsItsCode({ date, listed, underlying: listedOn }), [
    'lastTradingDay',
  ]);
  return { ...draft, date: listed, future: parseUnderlying(listedOn)?.future ?? null };
}

/** A long code can hold any day, so the future's Thursday would pass for a share option's Wednesday. */
export function warnIfOffSchedule(
  { asset, date }: Draft,
  data: ReferenceData,
  report: Report,
): void {
  const timetable = timetableOf(asset, data);
  const usual = timetable?.entryOf(weeklySlotOf(date));
  if (!usual || usual.basis === 'ESTIMATED' || timetable?.entryOn(date)) return;
  const values = { asset: asset.code, date, usual: usual.date };
  report.warn('IMPLAUSIBLE', unusualDay(values), ['lastTradingDay']);
}
