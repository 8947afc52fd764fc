import { parseDate, parsePeriod, type Period, type PlainDate, yearMonthOf } from 'kopeck/calendar';
import { parseChoice, Report, type Result } from 'kopeck/outcome';
import { seriesDecision, spellUnderlying } from '../amend';
import { expiryOf } from '../expiry';
import type { Family } from '../families/family';
import { warnIfSuspended } from '../placement/suspension';
import type { AssetRecord } from '../reference/asset';
import { keyOfAsset } from '../reference/asset-registry';
import {
  BUILT_IN_DATA,
  type Context,
  type ReferenceData,
  timetableOf,
} from '../reference/reference-data';
import { type Cycle, CYCLES } from '../schedules/timetable';
import { underlyingOf } from '../spell';
import { dailySeries } from './daily-series';
import { noDayInPeriod, noneOnFuture, noSuchCycle, tooManyDates } from './reasons';
import { checkCoverage, scheduledSeries } from './scheduled-series';
import type { ListedSeries, Series } from './series';
import { subjectOf } from './subject';

export interface SeriesInput {
  /** An asset, or one of its futures for the options on it alone: `RTS`, `BR-9.25`, `SiH4`. */
  readonly asset: string;
  readonly from: string;
  readonly to: string;
  readonly cycles?: readonly Cycle[] | null;
  /** Needed when the code alone does not settle it, as with LKOH or a new asset. */
  readonly family?: Family | null;
  /** With these, exactly these days have a series, and no rule adds any. */
  readonly lastTradingDays?: readonly string[] | null;
}

const MAX_DATES = 10_000;

const isWithin = (date: PlainDate | null | undefined, { from, to }: Period): boolean =>
  date != null && date >= from && date <= to;

/** The series that the rules allow in a period, by last trading day. It is no proof of a listing. */
export function listSeries(
  input: SeriesInput,
  { referenceData: data = BUILT_IN_DATA }: Context = {},
): Result<Series[]> {
  const report = new Report();
  const dates = parsePeriod(input);
  const year = dates.ok ? yearMonthOf(dates.value.from).year : undefined;
  const subject = subjectOf(input, year, data, report);
  const period = report.take(dates);
  const cycles = input.cycles?.map((cycle, i) =>
    report.take(parseChoice(cycle, CYCLES), ['cycles', i]),
  );
  const given = input.lastTradingDays ? readDates(input.lastTradingDays, report) : undefined;
  if (!subject || !period || report.hasErrors) return report.fail();

  const { asset, future } = subject;
  const scanned = widen(period, asset, data);
  const timetable = timetableOf(asset, data);
  if (timetable && !given) checkCoverage(asset, timetable, period, report);
  const listed = timetable
    ? scheduledSeries(asset, timetable, scanned, given, report)
    : dailySeries(
        asset,
        scanned,
        given?.filter((date) => isWithin(date, scanned)),
        data,
        report,
      );

  const wanted = new Set(cycles ?? CYCLES);
  const series = listed.flatMap((each) => {
    const current = applyDecision(each, data);
    if (!isWithin(current.expiry.date, period) || !wanted.has(each.cycle)) return [];
    if (future && current.underlying !== future) return [];
    each.warn();
    if (timetable) warnIfSuspended(current.expiry, [], report);
    return [current];
  });
  if (series.length === 0 && !report.hasErrors) {
    // An empty answer is ordinary, unless a filter was bound to give it.
    const own = CYCLES.filter((cycle) => (cycle === 'DAILY') === (timetable === undefined));
    if (!own.some((cycle) => wanted.has(cycle))) {
      report.warn('IMPLAUSIBLE', noSuchCycle({ asset: asset.code, cycles: own }), ['cycles']);
    } else if (given && !given.some((date) => isWithin(date, period))) {
      report.warn('IMPLAUSIBLE', noDayInPeriod, ['lastTradingDays']);
    } else if (future) report.warn('IMPLAUSIBLE', noneOnFuture({ future }), ['asset']);
  }
  const dayOf = ({ expiry }: Series): string => expiry.date ?? '';
  return report.finish(series.sort((a, b) => dayOf(a).localeCompare(dayOf(b), 'en')));
}

function readDates(inputs: readonly string[], report: Report): PlainDate[] | undefined {
  if (inputs.length > MAX_DATES) {
    const message = tooManyDates({ count: inputs.length, limit: MAX_DATES });
    return report.error('LIMIT_EXCEEDED', ['lastTradingDays'], message);
  }
  const dates = inputs.map((input, index) =>
    report.take(parseDate(input), ['lastTradingDays', index]),
  );
  return [...new Set(dates.filter((date) => date !== undefined))].sort();
}

/** Stretches a period over the listed dates of series that the exchange has moved into it. */
function widen(period: Period, asset: AssetRecord, data: ReferenceData): Period {
  let { from, to } = period;
  for (const [listedDate, decision] of data.seriesDecisions.get(keyOfAsset(asset)) ?? []) {
    if (!isWithin(decision.lastTradingDay, period)) continue;
    if (listedDate < from) from = listedDate;
    if (listedDate > to) to = listedDate;
  }
  return { from, to };
}

function applyDecision(listed: ListedSeries, data: ReferenceData): Series {
  const { asset, cycle, date } = listed;
  const decision = seriesDecision(listed, data) ?? {};
  const underlying = underlyingOf(listed) ?? asset.code;
  return {
    asset: asset.code,
    family: asset.family,
    underlying: decision.underlying ? spellUnderlying(decision.underlying, data) : underlying,
    cycle,
    expiry: expiryOf(listed, decision, data),
    listedAs: { lastTradingDay: date, underlying },
  };
}
