import { SUPPORTED_YEARS } from 'kopeck/calendar';
import { formatUnderlying, type FutureMonth, parseUnderlying } from 'kopeck/code-grammar';
import {
  diagnoseFuture,
  formatShortFuture,
  parseFutureCode,
  refuseFutureYear,
} from 'kopeck/internal/code-grammar';
import { failure, Report, type Result } from 'kopeck/outcome';
import { shortCodeUnknown } from '../placement/reasons';
import { yearOf } from '../placement/year';
import { type AssetRecord, knownTermsOf } from '../reference/asset';
import type { AssetRegistry } from '../reference/asset-registry';
import { findOrAssume } from '../reference/find-asset';
import type { ReferenceData } from '../reference/reference-data';
import { completeTerms } from '../terms';
import type { Future } from './future';
import { monthMissing, perpetual, spread, typeAfterFuture } from './reasons';

/** Which future a code names. */
export interface PlacedFuture {
  readonly asset: AssetRecord;
  readonly month: FutureMonth;
}

/** True for a future, a perpetual or a spread, wrapped or not: `decodeFuture` is the one to ask. */
export const isFutureCode = (text: string): boolean => parseFutureCode(text) !== undefined;

/**
 * Whether a text that may also be an asset's code names a future. A known asset's name wins, and
 * so does a new name that merely looks like a future's code, as `ABH5` and `ABCDF` do.
 */
export function namesFuture(text: string, assets: AssetRegistry): boolean {
  const fields = parseFutureCode(text);
  const name = parseUnderlying(text)?.asset;
  if (!fields) return false;
  if (fields.kind === 'LONG' || fields.kind === 'SPREAD' || name === undefined) return true;
  if (assets.named(name).length > 0) return false;
  return fields.kind === 'PERPETUAL'
    ? /RUBF$/i.test(name) || assets.named(name.slice(0, -1)).length > 0
    : assets.withShortCode(name.slice(0, 2)).length > 0;
}

/** Finds the asset and the month of a future's code. */
export function placeFuture(
  code: string,
  referenceYear: number | undefined,
  { assets }: ReferenceData,
): Result<PlacedFuture> {
  // This comes first, as the asset DOMRF is shaped like a perpetual.
  const bare = assetWithoutMonth(code, assets);
  if (bare) return failure('INVALID_CODE', monthMissing(bare));
  const fields = parseFutureCode(code);
  if (!fields) return diagnoseFuture(code);
  if ('code' in fields) {
    return failure('NOT_ALLOWED', (fields.kind === 'PERPETUAL' ? perpetual : spread)(fields));
  }

  const report = new Report();
  const year = yearOf(fields, referenceYear, report, (_, expected) =>
    report.take<never>(refuseFutureYear(fields, expected)),
  );
  if (year === undefined) return report.fail();
  if (fields.hasTypeAfter) report.warn('IMPLAUSIBLE', typeAfterFuture({ code }));
  const { asset: name, month } = fields;
  const asset =
    fields.kind === 'LONG'
      ? report.take(findOrAssume('FUTURE', name, assets))
      : (assets.findShort('FUTURE', name, year) ??
        report.error('UNKNOWN_ASSET', [], shortCodeUnknown({ shortCode: name, kind: 'FUTURE' })));
  return report.finish(asset && { asset, month: { year, month } });
}

/** Tells `SBRF`, its short code `SR` and its share `SBER`, none of which is one future. */
function assetWithoutMonth(
  text: string,
  assets: AssetRegistry,
): { name: string; asset: string } | undefined {
  const typed = parseUnderlying(text);
  if (!typed || typed.future) return undefined;
  const name = typed.asset;
  const asset =
    assets.find('FUTURE', name) ??
    assets.findShort('FUTURE', name, SUPPORTED_YEARS.last) ??
    assets.futureOnShare(name);
  return asset && { name, asset: asset.code };
}

/** The future as its asset's rule and terms give it, before any decision of the exchange. */
export function futureAsListed({ asset, month }: PlacedFuture, data: ReferenceData): Future {
  const { code, shortCode } = asset;
  const ownsShortCode =
    shortCode && data.assets.findShort('FUTURE', shortCode, month.year) === asset;
  const ruled = asset.futureRule?.(month, data.calendars.MOEX.asListed);
  const knownTerms = knownTermsOf(asset, month);
  return {
    code: formatUnderlying({ asset: code, future: month }),
    shortCode: ownsShortCode ? formatShortFuture(shortCode, month) : null,
    asset: code,
    expiry: {
      date: ruled?.date ?? null,
      basis: ruled?.basis ?? 'UNKNOWN',
      ...month,
      tradingEndsAt: null,
      fixingAt: null,
      executionDate: null,
      settlementDate: null,
    },
    terms: completeTerms(knownTerms),
    knownTerms,
  };
}
