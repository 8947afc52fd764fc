import { formatUnderlying, type FutureMonth } from 'kopeck/code-grammar';
import {
  type DatedFutureFields,
  diagnoseFuture,
  formatShortFuture,
  parseFutureCode,
  refuseFutureYear,
} from 'kopeck/internal/code-grammar';
import type { Report } from 'kopeck/outcome';
import { shortCodeUnknown } from '../placement/reasons';
import { yearOf } from '../placement/year';
import { type AssetRecord, knownTermsOf } from '../reference/asset';
import type { AssetRegistry } from '../reference/asset-registry';
import { doubtOfFuturesAsset, misnomerOf } from '../reference/misnamed';
import { calendarOf, type ReferenceData } from '../reference/reference-data';
import { completeTerms } from '../terms';
import type { Future } from './future';
import { monthMissing, perpetual, spread } from './reasons';

/** Which future a code names. */
export interface PlacedFuture {
  readonly asset: AssetRecord;
  readonly month: FutureMonth;
}

/** True for a future, a perpetual or a spread, wrapped or not: `decodeFuture` is the one to ask. */
export const isFutureCode = (text: string): boolean => parseFutureCode(text) !== undefined;

/** Finds the asset and the month of a future's code. Problems have no path. */
export function placeFuture(
  code: string,
  referenceYear: number | undefined,
  { assets }: ReferenceData,
  report: Report,
): PlacedFuture | undefined {
  // DOMRF is shaped like a perpetual, but is an asset.
  const bare = typeof code === 'string' ? assets.find('FUTURE', code.trim()) : undefined;
  if (bare) return report.error('INVALID_CODE', [], monthMissing({ asset: bare.code }));
  const fields = parseFutureCode(code);
  if (!fields) return report.take<never>(diagnoseFuture(code));
  if ('code' in fields) {
    const words = fields.kind === 'PERPETUAL' ? perpetual : spread;
    return report.error('NOT_ALLOWED', [], words(fields));
  }

  const year = yearOf(fields, referenceYear, report, (_, expected) =>
    report.take<never>(refuseFutureYear(fields, expected)),
  );
  const asset = year === undefined ? undefined : assetOf(fields, year, assets, report);
  return asset && year ? { asset, month: { year, month: fields.month } } : undefined;
}

function assetOf(
  { kind, asset: name }: DatedFutureFields,
  year: number,
  assets: AssetRegistry,
  report: Report,
): AssetRecord | undefined {
  if (kind === 'SHORT') {
    return (
      assets.findShort('FUTURE', name, year) ??
      report.error('UNKNOWN_ASSET', [], shortCodeUnknown({ shortCode: name, kind: 'FUTURE' }))
    );
  }
  const misnomer = misnomerOf(name, 'FUTURE', assets);
  if (misnomer) return report.error(misnomer.code, [], misnomer.phrase);
  const doubt = doubtOfFuturesAsset(name, assets);
  if (doubt) report.warn('IMPLAUSIBLE', doubt);
  return assets.findOrAssume('FUTURE', name);
}

/** The future as its asset's rule and terms give it, before any decision of the exchange. */
export function futureAsListed({ asset, month }: PlacedFuture, data: ReferenceData): Future {
  const { code, shortCode } = asset;
  const ownsShortCode =
    shortCode && data.assets.findShort('FUTURE', shortCode, month.year) === asset;
  const ruled = asset.futureRule?.(month, calendarOf(asset.family, data));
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
      settlementDate: null,
    },
    terms: completeTerms(knownTerms),
    knownTerms,
  };
}
