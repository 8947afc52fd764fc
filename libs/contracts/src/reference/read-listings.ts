import { parseDate, type PlainDate } from 'kopeck/calendar';
import type { FutureMonth } from 'kopeck/code-grammar';
import type { Phrase } from 'kopeck/internal/outcome';
import { parseChoice, type Report } from 'kopeck/outcome';
import { misfitOf } from '../amend';
import { keyOfSlot, mainSlotOf, monthNumber, type Slot, weeklySlotOf } from '../schedules/slot';
import type { Listing, Timetable } from '../schedules/timetable';
import { readUnderlying } from '../terms';
import type { AssetRecord } from './asset';
import { keyOfAsset } from './asset-registry';
import { findAsset } from './find-asset';
import type { LastTradingDayRow } from './input';
import * as reasons from './listing-reasons';
import { type ReferenceData, timetableOf } from './reference-data';
import { eachRow, refuseOtherFields, setOnce } from './rows';

const LISTED_CYCLES = ['WEEKLY', 'MONTHLY', 'QUARTERLY'] as const;

/** Gives each listed date the slot by which short codes will find it. */
export function readListings(
  rows: readonly LastTradingDayRow[] | undefined,
  data: ReferenceData,
  report: Report,
): Map<string, Listing[]> {
  const byAsset = new Map<string, Map<PlainDate, Listing>>();
  const dateOfSlot = new Map<string, PlainDate>();

  eachRow(rows, 'lastTradingDays', report, (row, report) => {
    refuseOtherFields(row, ['asset', 'family', 'date', 'underlying', 'cycle'], report);
    const asset = report.take(findAsset(row, data.assets));
    const date = report.take(parseDate(row.date), ['date']);
    const listing = asset && date && readListing(row, asset, date, data, report);
    if (!listing) return;

    const key = keyOfAsset(asset);
    const slotKey = `${key} ${keyOfSlot(listing.slot)}`;
    const cycle = listing.slot.week === null ? 'MONTHLY' : 'WEEKLY';
    const other = dateOfSlot.get(slotKey) ?? date;
    const rivals = reasons.sameSeries({ asset: asset.code, date, other, cycle });
    setOnce(dateOfSlot, slotKey, date, { path: ['date'], message: rivals }, report);

    const listings = byAsset.get(key) ?? new Map<PlainDate, Listing>();
    byAsset.set(key, listings);
    const twice = reasons.listedTwice({ asset: asset.code, date });
    setOnce(listings, date, listing, { path: ['date'], message: twice }, report);
  });
  return new Map([...byAsset].map(([key, listings]) => [key, [...listings.values()]]));
}

function readListing(
  row: LastTradingDayRow,
  asset: AssetRecord,
  date: PlainDate,
  data: ReferenceData,
  report: Report,
): Listing | undefined {
  const timetable = timetableOf(asset, data);
  if (!timetable) {
    return report.error('INVALID_INPUT', ['asset'], reasons.hasNoList({ family: asset.family }));
  }
  if (!timetable.calendar.isTradingDay(date)) {
    report.error('NOT_A_TRADING_DAY', ['date'], reasons.dayClosed({ date }));
  }
  const slot = slotOf(row, date, timetable, report);
  const future = row.underlying == null ? undefined : futureOf(row.underlying, asset, date, report);
  return report.hasErrors ? undefined : { slot, date, future };
}

function slotOf(
  row: LastTradingDayRow,
  date: PlainDate,
  timetable: Timetable,
  report: Report,
): Slot {
  if (row.cycle == null) return timetable.likelySlotOf(date);
  const cycle = report.take(parseChoice(row.cycle, LISTED_CYCLES), ['cycle']);
  if (cycle !== 'WEEKLY') return mainSlotOf(date);
  const ruled = timetable.entryOn(date)?.slot;
  return ruled?.week ? ruled : timetable.canonical(weeklySlotOf(date));
}

function futureOf(
  text: string,
  asset: AssetRecord,
  date: PlainDate,
  report: Report,
): FutureMonth | undefined {
  const underlying = report.take(readUnderlying(text), ['underlying']);
  if (!underlying) return undefined;
  const { future } = underlying;
  const refuse = (message: Phrase): undefined =>
    report.error('INVALID_INPUT', ['underlying'], message);

  const misfit = misfitOf(underlying, asset);
  if (misfit) return report.error('INVALID_INPUT', ['underlying'], misfit);
  if (underlying.asset.toUpperCase() !== asset.code.toUpperCase()) {
    return refuse(reasons.otherAsset({ underlying: text, asset: asset.code }));
  }
  if (future && monthNumber(future) < monthNumber(mainSlotOf(date))) {
    return refuse(reasons.endsEarlier({ underlying: text, date }));
  }
  return future ?? undefined;
}
