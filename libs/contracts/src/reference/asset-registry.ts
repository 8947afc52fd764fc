import type { AssetKind } from '../families/family';
import { defaultFamilyOf, rulesOf } from '../families/registry';
import {
  FUTURE_BY_LIST,
  SECURITY_WEDNESDAYS,
  SPOT_BY_LIST,
  THURSDAYS,
  THURSDAYS_BY_ANALOGY,
} from '../schedules/quarterly';
import type { Schedule } from '../schedules/schedule';
import type { AssetRecord } from './asset';

const DEFAULT_SCHEDULES: Partial<Record<AssetKind, Schedule>> = {
  FUTURE: FUTURE_BY_LIST,
  SECURITY: SECURITY_WEDNESDAYS,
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
    for (const asset of this.byCode.values()) {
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
    return (
      this.find(kind, code) ?? {
        code: this.spell(code),
        shortCode: null,
        family: defaultFamilyOf(kind),
        knownTerms: {},
        schedule:
          kind === 'SECURITY' && this.isCurrencyOrIndex(code)
            ? SPOT_BY_LIST
            : DEFAULT_SCHEDULES[kind],
      }
    );
  }

  /** The assets of every kind that go by a name. An index also answers to its own: IUSD2. */
  named(name: string): AssetRecord[] {
    const upper = name.toUpperCase();
    return this.all.filter(
      ({ code, underlying }) => code.toUpperCase() === upper || underlying === upper,
    );
  }

  /** The asset that a short code meant in a year. */
  findShort(kind: AssetKind, shortCode: string, year: number): AssetRecord | undefined {
    const holders = this.byShortCode.get(keyOf(kind, shortCode)) ?? [];
    return (
      holders.find(({ shortCodeUntil = 0 }) => year <= shortCodeUntil) ??
      holders.find(({ shortCodeUntil }) => shortCodeUntil === undefined)
    );
  }

  /** Capitals, but for the few codes that the exchange writes otherwise, such as `Si`. */
  spell(code: string): string {
    return this.find('FUTURE', code)?.code ?? code.toUpperCase();
  }

  /** Known by the rule of the options on its future. */
  private isCurrencyOrIndex(code: string): boolean {
    const schedule = this.find('FUTURE', code)?.schedule;
    return schedule === THURSDAYS || schedule === THURSDAYS_BY_ANALOGY;
  }
}
