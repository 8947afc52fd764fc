import { parseUnderlying } from 'kopeck/code-grammar';
import { failure, parseChoice, quote, Report, type Result, success } from 'kopeck/outcome';
import { type AssetKind, FAMILIES, type Family } from '../families/family';
import { rulesOf } from '../families/registry';
import type { AssetRecord } from './asset';
import type { AssetRegistry } from './asset-registry';

const PREFIX = /^[A-Z0-9]{3}$/i;
const FUTURE_ASSET = /^[A-Z0-9]+$/i;

/** Reads an asset's code as people type it. With a kind, it must also fit that kind's codes. */
export function parseAssetCode(input: string, kind?: AssetKind): Result<string> {
  const parsed = parseUnderlying(input);
  if (!parsed || parsed.future || (kind === 'FUTURE' && !FUTURE_ASSET.test(parsed.asset))) {
    const message = `${quote(input)} is not an asset's code. Give one with no month, such as RTS, SBER or UR2.`;
    return failure('INVALID_INPUT', message);
  }
  if ((kind === 'INDEX' || kind === 'COMMODITY') && !PREFIX.test(parsed.asset)) {
    const message = `${quote(input)} cannot begin a twelve-character code. Give three letters or digits, such as UR2 or GCM.`;
    return failure('INVALID_INPUT', message);
  }
  return success(parsed.asset);
}

/** The asset that a caller means. Its family settles one that is not known, or is known twice. */
export function findAsset(
  input: { readonly asset: string; readonly family?: string | null },
  assets: AssetRegistry,
): Result<AssetRecord> {
  const report = new Report();
  const name = report.take(parseAssetCode(input.asset), ['asset']);
  const family =
    input.family == null ? null : report.take(parseChoice(input.family, FAMILIES), ['family']);
  if (name === undefined || family === undefined) return report.fail();
  if (family) return findInFamily(name, family, assets);

  const named = assets.named(name);
  const [asset, ...others] = named.length > 1 ? named.filter((each) => !each.yieldsName) : named;
  if (!asset) {
    const owner = assets.all.find(
      ({ shortCode }) => shortCode?.toUpperCase() === name.toUpperCase(),
    );
    const fix = owner ? `It is the short code of ${owner.code}: give that.` : 'Give its family.';
    return failure('UNKNOWN_ASSET', `The asset ${quote(name)} is not known. ${fix}`, ['asset']);
  }
  if (others.length === 0) return success(asset);
  const families = [asset, ...others].map((each) => each.family).join(' and ');
  const message = `${asset.code} has options in ${families}. Give the family.`;
  return failure('INVALID_INPUT', message, ['family']);
}

function findInFamily(name: string, family: Family, assets: AssetRegistry): Result<AssetRecord> {
  const known = assets.named(name).find((asset) => asset.family === family);
  if (known) return success(known);

  const { assetKind } = rulesOf(family);
  const report = new Report();
  if (!report.take(parseAssetCode(name, assetKind), ['asset'])) return report.fail();
  const asset = assets.findOrAssume(assetKind, name);
  if (asset.family === family) return success(asset);
  const message = `Options on ${asset.code} belong to ${asset.family}, not ${family}. Give that family, or name the asset in reference data.`;
  return failure('INVALID_INPUT', message, ['family']);
}
