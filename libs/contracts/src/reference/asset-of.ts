import type { Contract } from '../contract';
import { rulesOf } from '../families/registry';
import type { Future } from '../futures/future';
import type { AssetRecord, Nature } from './asset';
import { BUILT_IN_DATA, type ReferenceData } from './reference-data';

type OnAsset = Pick<Contract, 'asset' | 'family'> | Future;

function assetOf(instrument: OnAsset, { assets }: ReferenceData): AssetRecord {
  const kind = 'family' in instrument ? rulesOf(instrument.family).assetKind : 'FUTURE';
  return assets.findOrAssume(kind, instrument.asset);
}

/** What the asset of an option or a future is. An option on a share's future gives SHARE. */
export function natureOf(instrument: OnAsset, data: ReferenceData = BUILT_IN_DATA): Nature {
  return assetOf(instrument, data).nature;
}

/** The names of an option's or a future's asset, in capitals: IUSD2 and UR2, or RTS. */
export function namesOf(instrument: OnAsset, data: ReferenceData = BUILT_IN_DATA): string[] {
  const { code, underlying } = assetOf(instrument, data);
  return [...(underlying ? [underlying] : []), code].map((name) => name.toUpperCase());
}
