import { COMMODITY_ZERO_STRIKE } from './commodity-zero-strike';
import { type AssetKind, FAMILIES, type Family, type FamilyRules } from './family';
import { IUSD2 } from './iusd2';
import { MOEX_ENERGY } from './moex-energy';
import { MOEX_OTHER_MARGINED } from './moex-other-margined';
import { MOEX_PREMIUM } from './moex-premium';
import { MOEX_RTS } from './moex-rts';

const RULES: Readonly<Record<Family, FamilyRules>> = {
  COMMODITY_ZERO_STRIKE,
  IUSD2,
  MOEX_RTS,
  MOEX_ENERGY,
  MOEX_OTHER_MARGINED,
  MOEX_PREMIUM,
};

export function rulesOf(family: Family): FamilyRules {
  return RULES[family];
}

/** The family of an asset that reference data does not name. */
export function defaultFamilyOf(kind: AssetKind): Family {
  const family = FAMILIES.find((name) => {
    const { assetKind, takesUnknownAssets } = RULES[name];
    return assetKind === kind && takesUnknownAssets;
  });
  if (!family) throw new Error(`No family takes unknown assets of the kind ${kind}.`);
  return family;
}
