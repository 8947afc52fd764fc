import { parseUnderlying } from 'kopeck/code-grammar';
import { defineReason } from 'kopeck/internal/outcome';
import { failure, parseChoice, Report, type Result, success } from 'kopeck/outcome';
import { type AssetKind, FAMILIES, type Family } from '../families/family';
import { rulesOf } from '../families/registry';
import type { AssetRecord } from './asset';
import type { AssetRegistry } from './asset-registry';
import { doubtOfFuturesAsset, misnomerOf } from './misnamed';

const PREFIX = /^[A-Z0-9]{3}$/i;
const FUTURE_ASSET = /^[A-Z0-9]+$/i;

const notAnAsset = defineReason(
  'NOT_AN_ASSET_CODE',
  { value: 'input' },
  {
    EN: ({ value }) =>
      `${value} is not an asset's code. Give one with no month, such as RTS, SBER or UR2.`,
    RU: ({ value }) =>
      `${value} — не код базисного актива. Укажите код без месяца, например RTS, SBER или UR2.`,
  },
);

const notAPrefix = defineReason(
  'NOT_A_TWELVE_PREFIX',
  { value: 'input' },
  {
    EN: ({ value }) =>
      `${value} cannot begin a twelve-character code. Give three letters or digits, such as UR2 or GCM.`,
    RU: ({ value }) =>
      `12-значный код не может начинаться с ${value}. Укажите три латинские буквы или цифры, например UR2 или GCM.`,
  },
);

const unknown = defineReason(
  'ASSET_UNKNOWN',
  { name: 'input' },
  {
    EN: ({ name }) => `The asset ${name} is not known. Give its family.`,
    RU: ({ name }) => `Базисный актив ${name} неизвестен. Укажите семейство его опционов (family).`,
  },
);

const twoFamilies = defineReason(
  'ASSET_IN_TWO_FAMILIES',
  { asset: 'text', families: 'texts' },
  {
    EN: ({ asset, families }) =>
      `${asset} has options in ${families.join(' and ')}. Give the family.`,
    RU: ({ asset, families }) =>
      `Опционы на ${asset} есть в семействах ${families.join(' и ')}. Укажите нужное в поле family.`,
  },
);

const otherFamily = defineReason(
  'ASSET_IN_OTHER_FAMILY',
  { asset: 'text', family: 'text', given: 'text' },
  {
    EN: ({ asset, family, given }) =>
      `Options on ${asset} belong to ${family}, not ${given}. Give that family, or name the asset in reference data.`,
    RU: ({ asset, family, given }) =>
      `Опционы на ${asset} относятся к семейству ${family}, а не ${given}. Укажите это семейство или опишите актив в справочных данных.`,
  },
);

/** Reads an asset's code as people type it. With a kind, it must also fit that kind's codes. */
export function parseAssetCode(input: string, kind?: AssetKind): Result<string> {
  const parsed = parseUnderlying(input);
  if (!parsed || parsed.future || (kind === 'FUTURE' && !FUTURE_ASSET.test(parsed.asset))) {
    return failure('INVALID_INPUT', notAnAsset({ value: input }));
  }
  if ((kind === 'INDEX' || kind === 'COMMODITY') && !PREFIX.test(parsed.asset)) {
    return failure('INVALID_INPUT', notAPrefix({ value: input }));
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
  const meant = named.length > 1 ? named.filter((each) => !each.yieldsName) : named;
  const [asset] = meant;
  if (!asset) {
    const phrase = misnomerOf(name, undefined, assets)?.phrase ?? unknown({ name });
    return failure('UNKNOWN_ASSET', phrase, ['asset']);
  }
  if (meant.length === 1) return success(asset);
  const families = meant.map((each) => each.family);
  return failure('INVALID_INPUT', twoFamilies({ asset: asset.code, families }), ['family']);
}

function findInFamily(name: string, family: Family, assets: AssetRegistry): Result<AssetRecord> {
  const known = assets.named(name).find((asset) => asset.family === family);
  if (known) return success(known);

  const { assetKind } = rulesOf(family);
  const report = new Report();
  if (!report.take(parseAssetCode(name, assetKind), ['asset'])) return report.fail();
  const asset = report.take(findOrAssume(assetKind, name, assets), ['asset']);
  if (asset && asset.family !== family) {
    const phrase = otherFamily({ asset: asset.code, family: asset.family, given: family });
    report.error('INVALID_INPUT', ['family'], phrase);
  }
  return report.finish(asset);
}

/** A known asset or a new one, unless its name is plainly something else's. */
export function findOrAssume(
  kind: AssetKind,
  name: string,
  assets: AssetRegistry,
): Result<AssetRecord> {
  const known = assets.find(kind, name);
  if (known) return success(known);
  const report = new Report();
  const misnomer = misnomerOf(name, kind, assets);
  if (misnomer) report.error(misnomer.code, [], misnomer.phrase);
  const doubt = kind === 'FUTURE' && doubtOfFuturesAsset(name, assets);
  if (doubt) report.warn('IMPLAUSIBLE', doubt);
  return report.finish(assets.findOrAssume(kind, name));
}
