import { formatUnderlying } from 'kopeck/code-grammar';
import { formatShortFuture } from 'kopeck/internal/code-grammar';
import { knownTermsOf } from '../reference/asset';
import type { ReferenceData } from '../reference/reference-data';
import { completeTerms } from '../terms';
import type { Future } from './future';
import type { PlacedFuture } from './place-future';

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
