import { formatUnderlying } from 'kopeck/code-grammar';
import type { Report } from 'kopeck/outcome';
import { placeFuture } from '../futures/place-future';
import { namesFuture } from '../futures/recognise';
import type { AssetRecord } from '../reference/asset';
import { findAsset } from '../reference/find-asset';
import type { ReferenceData } from '../reference/reference-data';
import { familyAssumed, familyOfFuture } from './reasons';

/** Whose series are asked for: an asset's, or only those on one of its futures. */
export interface Subject {
  readonly asset: AssetRecord;
  /** A long code. */
  readonly future?: string;
}

export function subjectOf(
  input: { readonly asset: string; readonly family?: string | null },
  referenceYear: number | undefined,
  data: ReferenceData,
  report: Report,
): Subject | undefined {
  if (!namesFuture(input.asset, data.assets)) return assetAlone(input, data, report);
  // With a bad period, a short code is not blamed for lacking a year.
  if (referenceYear === undefined) return undefined;
  const placed = report.take(placeFuture(input.asset, referenceYear, data), ['asset']);
  if (!placed) return undefined;
  const { code, family } = placed.asset;
  const future = formatUnderlying({ asset: code, future: placed.month });
  return (input.family ?? family) === family
    ? { asset: placed.asset, future }
    : report.error('INVALID_INPUT', ['family'], familyOfFuture({ future, family }));
}

function assetAlone(
  input: { readonly asset: string; readonly family?: string | null },
  { assets }: ReferenceData,
  report: Report,
): Subject | undefined {
  const asset = report.take(findAsset(input, assets));
  if (!asset) return undefined;
  const other = input.family == null && assets.named(asset.code).find((each) => each !== asset);
  if (other) {
    const values = { asset: asset.code, family: asset.family, other: other.family };
    report.warn('RULE_ASSUMED', familyAssumed(values), ['family']);
  }
  return { asset };
}
