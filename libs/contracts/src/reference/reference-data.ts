import { type PlainDate, TradingCalendar } from 'kopeck/calendar';
import type { Decision } from '../decisions/decision';
import type { Exchange, Family } from '../families/family';
import { rulesOf } from '../families/registry';
import { type Listing, Timetable } from '../schedules/timetable';
import { type Amendment, completeTerms } from '../terms';
import type { Asset, AssetRecord } from './asset';
import { AssetRegistry, keyOfAsset } from './asset-registry';
import { BUILT_IN_ASSETS } from './built-in-assets';

/** Calendars, assets, listed dates and decisions. Make one with `createReferenceData`. */
export interface ReferenceData {
  readonly calendars: Readonly<Record<Exchange, TradingCalendar>>;
  /** @internal */
  readonly assets: AssetRegistry;
  /** @internal By `keyOfAsset`. */
  readonly listings: ReadonlyMap<string, readonly Listing[]>;
  /** @internal Each series as it ends up: by `keyOfAsset`, then by the day it was listed with. */
  readonly seriesDecisions: ReadonlyMap<string, ReadonlyMap<PlainDate, Amendment>>;
  /** @internal In order of days, by `keyOfSeries`, an option's `identityOf` or a future's code. */
  readonly decisions: ReadonlyMap<string, readonly Decision[]>;
}

/** What every call takes besides its input. */
export interface Context {
  /** The built-in data by default. */
  readonly referenceData?: ReferenceData;
  /** The day near which a one-digit year is placed, where the input has no date of its own. */
  readonly today?: string;
}

/** The Eastern Exchange borrows Moscow's trading days, for want of a list of its own. */
export const BUILT_IN_DATA: ReferenceData = {
  calendars: { MOEX: TradingCalendar.MOEX, EASTERN: TradingCalendar.MOEX },
  assets: new AssetRegistry(BUILT_IN_ASSETS),
  listings: new Map(),
  seriesDecisions: new Map(),
  decisions: new Map(),
};

/** The calendar on which a family's options trade. */
export function calendarOf(family: Family, data: ReferenceData = BUILT_IN_DATA): TradingCalendar {
  return data.calendars[rulesOf(family).exchange];
}

/** Undefined for the twelve-character families. A day halted after listing moves no series. */
export function timetableOf(asset: AssetRecord, data: ReferenceData): Timetable | undefined {
  const listings = data.listings.get(keyOfAsset(asset));
  return (
    asset.schedule &&
    new Timetable(asset.schedule, calendarOf(asset.family, data).asListed, listings)
  );
}

/** The known assets, by code. */
export function listAssets(
  family?: Family | null,
  { referenceData = BUILT_IN_DATA }: Context = {},
): Asset[] {
  return referenceData.assets.all
    .filter((asset) => !family || asset.family === family)
    .map(({ code, shortCode, family, knownTerms }) => ({
      code,
      shortCode,
      family,
      terms: completeTerms(knownTerms),
    }))
    .sort((a, b) => Number(a.code > b.code) - Number(a.code < b.code));
}
