import { parseDate, type PlainDate } from 'kopeck/calendar';
import type { FutureMonth } from 'kopeck/code-grammar';
import { parseChoice, quote, type Report } from 'kopeck/outcome';
import { misfitOf } from '../amend';
import { keyOfSlot, mainSlotOf, monthNumber, type Slot, weeklySlotOf } from '../schedules/slot';
import type { Listing, Timetable } from '../schedules/timetable';
import { readUnderlying } from '../terms';
import type { AssetRecord } from './asset';
import { keyOfAsset } from './asset-registry';
import { findAsset } from './find-asset';
import type { LastTradingDayRow } from './input';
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
    const cycle = listing.slot.week === null ? 'monthly' : 'weekly';
    const rivals = `${date} and ${dateOfSlot.get(slotKey)} would be the same ${cycle} series of ${asset.code}. Remove one, or give each its cycle.`;
    setOnce(dateOfSlot, slotKey, date, { path: ['date'], message: rivals }, report);

    const listings = byAsset.get(key) ?? new Map<PlainDate, Listing>();
    byAsset.set(key, listings);
    const twice = `${date} is listed twice for ${asset.code}, with different values. Keep one row.`;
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
    const message = `The code of a ${asset.family} option tells its day. To move one, add a decision.`;
    return report.error('INVALID_INPUT', ['asset'], message);
  }
  if (!timetable.calendar.isTradingDay(date)) {
    const message = `${date} is not a trading day. Correct it, or open the day in the calendar.`;
    report.error('NOT_A_TRADING_DAY', ['date'], message);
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
  const refuse = (message: string): undefined =>
    report.error('INVALID_INPUT', ['underlying'], message);

  const misfit = misfitOf(underlying, asset);
  if (misfit) return report.error('INVALID_INPUT', ['underlying'], misfit);
  if (underlying.asset.toUpperCase() !== asset.code.toUpperCase()) {
    return refuse(`${quote(text)} is not of the asset ${asset.code}. Correct one of them.`);
  }
  if (future && monthNumber(future) < monthNumber(mainSlotOf(date))) {
    return refuse(`${quote(text)} ends before ${date}. Correct one of them.`);
  }
  return future ?? undefined;
}
