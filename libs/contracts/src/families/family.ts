import type {
  CodeFields,
  CodeFormat,
  ExerciseStyle,
  OptionType,
  Settlement,
} from 'kopeck/code-grammar';
import type { Citation } from 'kopeck/formula';
import type { Phrase } from 'kopeck/internal/outcome';
import type { Language } from 'kopeck/outcome';

export const FAMILIES = [
  'COMMODITY_ZERO_STRIKE',
  'IUSD2',
  'MOEX_RTS',
  'MOEX_ENERGY',
  'MOEX_OTHER_MARGINED',
  'MOEX_PREMIUM',
] as const;
export type Family = (typeof FAMILIES)[number];

export const EXCHANGES = ['MOEX', 'EASTERN'] as const;
export type Exchange = (typeof EXCHANGES)[number];

/** What an option is written on. Each kind has codes of its own: LKOH is a future and a share. */
export type AssetKind = 'FUTURE' | 'SECURITY' | 'INDEX' | 'COMMODITY';

/** A formula in symbols, for people to read. */
export interface Formula extends Citation {
  readonly name: string;
  readonly formula: string;
}

/** What decides whether a family's formulas fit an option. */
export interface OptionKind {
  readonly type: OptionType;
  readonly style: ExerciseStyle;
  readonly settlement: Settlement;
}

/** The holder pays at once, and is paid in cash if the option ends in the money. */
export interface UpfrontRules {
  readonly premiumStyle: 'UPFRONT';
  /** Whether W/R is rounded to five places before it is used. */
  readonly ratio: 'ROUNDED' | 'EXACT';
  /** What the settlement amount is rounded for. */
  readonly settledPer: 'CONTRACT' | 'POSITION';
  /** True when the underlying is a security, whose price is scaled by Lot_Coeff. */
  readonly usesLotCoeff: boolean;
  readonly clauses: Readonly<Record<'premium' | 'total' | 'intrinsic' | 'settlement', Citation>>;
}

/** No premium changes hands: the price is marked to market daily, and at last to zero. */
export interface MarginedRules {
  readonly premiumStyle: 'MARGINED';
  /** The warning for a family whose own text says nothing on exercise. */
  readonly exerciseAssumption?: string;
  readonly clauses: Readonly<
    Record<'formula' | 'firstMargin' | 'laterMargin' | 'zeroPrice' | 'sign', Citation>
  >;
}

/** All that one specification says, as one value. */
export interface FamilyRules {
  readonly family: Family;
  readonly exchange: Exchange;
  readonly name: string;
  /** The exchange's title of the specification. Null for a family that has none of its own. */
  readonly title: string | null;
  readonly formats: readonly CodeFormat[];
  readonly codePattern: string;
  readonly example: string;
  readonly assetKind: AssetKind;
  /** True for the family that takes every asset of its kind that reference data does not name. */
  readonly takesUnknownAssets: boolean;
  /** The style and settlement of an option that does not state its own. */
  readonly style: ExerciseStyle;
  readonly settlement: Settlement;
  /** Set for a zero-strike family: the types in which it is listed. */
  readonly zeroStrikeTypes?: readonly OptionType[];
  /** The time in Moscow at which trading stops on the last day, if the future lives on. */
  readonly tradingEndsAt?: string;
  /** The time in Moscow at which the underlying's price is taken. */
  readonly fixingAt?: string;
  /** What a code says that the specification does not provide for. It decodes, with a warning. */
  readonly doubts?: (fields: CodeFields) => readonly string[];
  readonly money: UpfrontRules | MarginedRules;
  /** The warning for a family that borrows another's formulas. */
  readonly moneyAssumption?: string;
  /** Which of the family's options the formulas fit, if not all. */
  readonly covers?: { readonly test: (option: OptionKind) => boolean; readonly words: string };
  readonly formulas: readonly Formula[];
}

export type Bilingual = Readonly<Record<Language, string>>;

/** A family's sentences in every language. `FamilyRules` has them in English. */
export interface FamilyWords {
  readonly name: Bilingual;
  readonly codePattern: Bilingual;
  readonly formulas: readonly (Citation & {
    readonly name: Bilingual;
    readonly formula: Bilingual | string;
  })[];
  readonly doubts?: (fields: CodeFields) => readonly Phrase[];
  readonly moneyAssumption?: Phrase;
  readonly exerciseAssumption?: Phrase;
  /** Which options the formulas fit, as it follows "cover only". */
  readonly covered?: Phrase;
}

/** A family as it is written down: its rules, and its words apart from them. */
export interface FamilyDefinition extends Omit<FamilyRules, keyof FamilyWords | 'covers'> {
  readonly covers?: (option: OptionKind) => boolean;
  readonly words: FamilyWords;
}

/** Makes citations of one specification. */
export function clausesOf(specification: string): (clause: string | null) => Citation {
  return (clause) => ({ specification, clause });
}
