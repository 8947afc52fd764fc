import type { Contract } from '../contract';
import type { AssetKind } from '../families/family';
import { rulesOf } from '../families/registry';
import type { Nature } from '../reference/asset';
import { natureOf } from '../reference/asset-of';
import type { Language } from './language';

/** What an option is on. Russian has one form as a subject, and another after «на». */
type Noun = Readonly<Record<Language | 'RU_AFTER_ON', string>>;

const masculine = (EN: string, RU: string): Noun => ({ EN, RU, RU_AFTER_ON: RU });

const NOUNS: Readonly<Record<AssetKind, Noun>> = {
  FUTURE: masculine('the future', 'фьючерс'),
  SECURITY: { EN: 'the security', RU: 'ценная бумага', RU_AFTER_ON: 'ценную бумагу' },
  INDEX: masculine('the index', 'индекс'),
  COMMODITY: masculine('the commodity future', 'товарный фьючерс'),
};

/** What an upfront option is on, where that is no security. */
const SPOT_NOUNS: Readonly<Partial<Record<Nature, Noun>>> = {
  CURRENCY: masculine('the exchange rate', 'валютный курс'),
  COMMODITY: masculine('the commodity', 'товар'),
  INDEX: NOUNS.INDEX,
};

/** The codes of these upfront options' assets do not say what they are. */
const NAMED: Readonly<Record<string, Noun>> = {
  Si: masculine('the US dollar exchange rate', 'курс доллара США'),
  Eu: masculine('the euro exchange rate', 'курс евро'),
  CNY: masculine('the yuan exchange rate', 'курс юаня'),
  GL: masculine('gold', 'золото'),
};

/** The kind of thing that an option is on, with its code: `the future RTS-12.26`, `gold (GL)`. */
export function objectOf(contract: Contract, code: string, form: keyof Noun): string {
  const { assetKind } = rulesOf(contract.family);
  if (assetKind !== 'SECURITY') return `${NOUNS[assetKind][form]} ${code}`;
  const named = NAMED[contract.asset];
  if (named) return `${named[form]} (${code})`;
  return `${(SPOT_NOUNS[natureOf(contract)] ?? NOUNS.SECURITY)[form]} ${code}`;
}
