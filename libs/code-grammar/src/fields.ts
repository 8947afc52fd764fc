export const CODE_FORMATS = [
  'COMMODITY_12',
  'INDEX_12',
  'MOEX_LONG',
  'MOEX_LONG_SPACED',
  'MOEX_SHORT',
] as const;

export type CodeFormat = (typeof CODE_FORMATS)[number];
export type OptionType = 'CALL' | 'PUT';
export type ExerciseStyle = 'AMERICAN' | 'EUROPEAN';
export type PremiumStyle = 'UPFRONT' | 'MARGINED';
export type Settlement = 'CASH' | 'DELIVERY';
export type TradingMode = 'MAIN_OR_RFQ' | 'NEGOTIATED';

/** A future's month of delivery. */
export interface FutureMonth {
  readonly year: number;
  readonly month: number;
}

interface CommonFields {
  /** In the letter case that was typed: only reference data knows that `SI` is `Si`. */
  readonly asset: string;
  readonly type: OptionType;
  readonly style: ExerciseStyle;
  readonly premiumStyle: PremiumStyle;
  /** In its shortest form: `065000` is 65000, and `3.50` is 3.5. */
  readonly strike: string;
}

/** `UR200000I5JH`: the first trading day of the fifth week of September, in a year ending in 5. */
export interface TwelveFields extends CommonFields {
  readonly format: 'COMMODITY_12' | 'INDEX_12';
  readonly month: number;
  readonly yearDigit: number;
  readonly week: number;
  readonly day: number;
  readonly settlement: Settlement;
  /** Only a commodity code names one. */
  readonly tradingMode: TradingMode | null;
}

/** `BR-7.21M250621CA50`: a call on the July future, last traded on 25 June 2021. */
export interface LongFields extends CommonFields {
  readonly format: 'MOEX_LONG' | 'MOEX_LONG_SPACED';
  /** Null for an option on a security. */
  readonly future: FutureMonth | null;
  readonly year: number;
  readonly month: number;
  readonly day: number;
}

/** `RI90000BJ6D`: a call of the fourth week of October, in a year ending in 6. */
export interface ShortFields extends CommonFields {
  readonly format: 'MOEX_SHORT';
  readonly month: number;
  readonly yearDigit: number;
  /** Set where the whole year was written after the code, as in `BR100BA4_2014`. */
  readonly wholeYear?: number;
  /** Null for the month's main series. */
  readonly week: number | null;
}

/** All that a code says by itself, before any calendar or list of assets is consulted. */
export type CodeFields = TwelveFields | LongFields | ShortFields;

export type FieldName =
  | 'asset'
  | 'underlying'
  | 'premium'
  | 'date'
  | 'type'
  | 'style'
  | 'separator'
  | 'strike'
  | 'kind'
  | 'month'
  | 'year'
  | 'week'
  | 'day';

export interface CodeSegment {
  readonly field: FieldName;
  readonly text: string;
}
