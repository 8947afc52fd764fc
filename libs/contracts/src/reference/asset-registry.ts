import type { AssetKind } from '../families/family';
import { defaultFamilyOf, rulesOf } from '../families/registry';
import { FUTURE_BY_LIST } from '../schedules/quarterly';
import { SPOT_BY_LIST, WEDNESDAYS_BY_ANALOGY } from '../schedules/upfront';
import type { AssetRecord } from './asset';

/** What is taken for an asset that nobody has named. No rule gives it a firm date. */
const ASSUMED: Readonly<Record<AssetKind, Pick<AssetRecord, 'nature' | 'schedule'>>> = {
  FUTURE: { nature: 'UNKNOWN', schedule: FUTURE_BY_LIST },
  SECURITY: { nature: 'SHARE', schedule: WEDNESDAYS_BY_ANALOGY },
  INDEX: { nature: 'INDEX' },
  COMMODITY: { nature: 'COMMODITY' },
};

export const kindOf = ({ family }: AssetRecord): AssetKind => rulesOf(family).assetKind;

const keyOf = (kind: AssetKind, code: string): string => `${kind} ${code.toUpperCase()}`;

export const keyOfAsset = (asset: AssetRecord): string => keyOf(kindOf(asset), asset.code);

/** The known assets, found in any letter case. */
export class AssetRegistry {
  private readonly byCode: ReadonlyMap<string, AssetRecord>;
  private readonly byShortCode = new Map<string, AssetRecord[]>();

  /** A later record replaces an earlier one of the same asset. */
  constructor(records: readonly AssetRecord[]) {
    this.byCode = new Map(records.map((asset) => [keyOfAsset(asset), asset]));
    const aliases = this.all.flatMap(
      (asset) => asset.otherShortCodes?.map((shortCode) => ({ ...asset, shortCode })) ?? [],
    );
    for (const asset of [...this.all, ...aliases]) {
      if (asset.shortCode === null) continue;
      const key = keyOf(kindOf(asset), asset.shortCode);
      this.byShortCode.set(key, [...(this.byShortCode.get(key) ?? []), asset]);
    }
  }

  get all(): AssetRecord[] {
    return [...this.byCode.values()];
  }

  find(kind: AssetKind, code: string): AssetRecord | undefined {
    return this.byCode.get(keyOf(kind, code));
  }

  /** The asset, or what is assumed of one that is not known: its kind's usual family, no terms. */
  findOrAssume(kind: AssetKind, code: string): AssetRecord {
    const known = this.find(kind, code);
    if (known) return known;
    const nature = kind === 'SECURITY' ? this.find('FUTURE', code)?.nature : undefined;
    const isSpot = nature === 'CURRENCY' || nature === 'INDEX' || nature === 'COMMODITY';
    return {
      code: this.spell(code),
      shortCode: null,
      family: defaultFamilyOf(kind),
      knownTerms: {},
      ...(isSpot ? { nature, schedule: SPOT_BY_LIST } : ASSUMED[kind]),
    };
  }

  /** The assets of every kind that go by a name. An index also answers to its own: IUSD2. */
  named(name: string): AssetRecord[] {
    const upper = name.toUpperCase();
    return this.all.filter(
      ({ code, underlying }) => code.toUpperCase() === upper || underlying === upper,
    );
  }

  /** The futures' asset of a share that goes by another code: SBRF for SBER. */
  futureOnShare(code: string): AssetRecord | undefined {
    const upper = code.toUpperCase();
    return this.all.find(({ share }) => share === upper);
  }

  /** The asset that a short code meant in a year. */
  findShort(kind: AssetKind, shortCode: string, year: number): AssetRecord | undefined {
    const holders = this.byShortCode.get(keyOf(kind, shortCode)) ?? [];
    return (
      holders.find(({ shortCodeUntil = 0 }) => year <= shortCodeUntil) ??
      holders.find(({ shortCodeUntil }) => shortCodeUntil === undefined)
    );
  }

  /** The assets of any kind and year whose short codes start with two characters. */
  withShortCode(shortCode: string): AssetRecord[] {
    const kinds = ['FUTURE', 'SECURITY'] as const;
    return kinds.flatMap((kind) => this.byShortCode.get(keyOf(kind, shortCode)) ?? []);
  }

  /** Capitals, but for the few codes that the exchange writes otherwise, such as `Si`. */
  spell(code: string): string {
    return this.find('FUTURE', code)?.code ?? code.toUpperCase();
  }
}
