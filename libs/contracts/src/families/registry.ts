import { COMMODITY_ZERO_STRIKE } from './commodity-zero-strike';
import {
  type AssetKind,
  FAMILIES,
  type Family,
  type FamilyDefinition,
  type FamilyRules,
  type FamilyWords,
} from './family';
import { formulasIn } from './formulas';
import { IUSD2 } from './iusd2';
import { MOEX_ENERGY } from './moex-energy';
import { MOEX_OTHER_MARGINED } from './moex-other-margined';
import { MOEX_PREMIUM } from './moex-premium';
import { MOEX_RTS } from './moex-rts';

const DEFINITIONS: Readonly<Record<Family, FamilyDefinition>> = {
  COMMODITY_ZERO_STRIKE,
  IUSD2,
  MOEX_RTS,
  MOEX_ENERGY,
  MOEX_OTHER_MARGINED,
  MOEX_PREMIUM,
};

function inEnglish({ words, covers, money, ...rules }: FamilyDefinition): FamilyRules {
  const { doubts, moneyAssumption, exerciseAssumption, covered } = words;
  return {
    ...rules,
    name: words.name.EN,
    codePattern: words.codePattern.EN,
    formulas: formulasIn(words, 'EN'),
    money: {
      ...money,
      ...(exerciseAssumption && { exerciseAssumption: exerciseAssumption.in('EN') }),
    },
    ...(doubts && { doubts: (fields) => doubts(fields).map((doubt) => doubt.in('EN')) }),
    ...(moneyAssumption && { moneyAssumption: moneyAssumption.in('EN') }),
    ...(covers && covered && { covers: { test: covers, words: covered.in('EN') } }),
  };
}

const RULES = Object.fromEntries(
  FAMILIES.map((family) => [family, inEnglish(DEFINITIONS[family])]),
) as Readonly<Record<Family, FamilyRules>>;

/** A family's sentences, in every language. */
export function wordsOf(family: Family): FamilyWords {
  return DEFINITIONS[family].words;
}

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
