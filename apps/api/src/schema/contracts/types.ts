import type { PlainDate } from 'kopeck/calendar';
import type {
  CodeFormat,
  ExerciseStyle,
  OptionType,
  PremiumStyle,
  Settlement,
  TradingMode,
} from 'kopeck/code-grammar';
import {
  type Contract,
  describeContract,
  type Expiry,
  type ExpiryBasis,
  type Family,
  identityOf,
  type Segment,
  segmentsOf,
  type Terms,
} from 'kopeck/contracts';
import { Field, Int, ObjectType } from 'type-graphql';
import { about, optional, plain } from '../define';
import { DirectField, TextField } from '../direct-field';
import { Outcome, outcome } from '../outcome/types';
import { DateScalar, DecimalScalar } from '../scalars';
import {
  CodeFormatEnum,
  ExerciseStyleEnum,
  ExpiryBasisEnum,
  FamilyEnum,
  OptionTypeEnum,
  PremiumStyleEnum,
  SettlementEnum,
  TradingModeEnum,
} from './enums';
import { TermsType } from './terms';

@ObjectType('Expiry', plain('When an option or a future ends, and how sure that is.'))
export class ExpiryType implements Expiry {
  @Field(() => DateScalar, optional('The last trading day, unless `basis` is UNKNOWN.'))
  date!: PlainDate | null;

  @Field(() => ExpiryBasisEnum, about('What the date rests on.'))
  basis!: ExpiryBasis;

  @Field(() => Int, about('The year in the code, in full.'))
  year!: number;

  @Field(() => Int, about('The month in the code, 1 to 12. A weekly can end in the month before.'))
  month!: number;

  @Field(
    () => String,
    optional(
      'When trading ends that day, as HH:MM in Moscow: 19:00 for an energy option that ends before its future.',
    ),
  )
  tradingEndsAt!: string | null;

  @Field(
    () => String,
    optional("When the underlying's price is taken, as HH:MM in Moscow: 14:00 for IUSD2."),
  )
  fixingAt!: string | null;

  @Field(
    () => DateScalar,
    optional("The due date of the expiry's obligations, if the exchange has moved it."),
  )
  settlementDate!: PlainDate | null;

  @Field(() => DateScalar, optional('The day to which the exchange has moved the exercise.'))
  executionDate?: PlainDate | null;
}

@ObjectType('Segment', plain('One field of a code.'))
export class SegmentType {
  @Field(() => String, about('Its characters. The texts of all segments make up the code.'))
  text!: string;

  @Field(
    () => String,
    about(
      'Its name: asset, underlying, premium, date, type, style, separator, strike, kind, month, year, week or day.',
    ),
  )
  field!: string;

  @TextField('What these characters say.', ({ meaning }: Segment, language) => meaning[language])
  meaning?: string;
}

@ObjectType('Contract', plain('An option, as its code and the reference data describe it.'))
export class ContractType implements Omit<Contract, 'knownTerms'> {
  @Field(() => String, about('The code, tidied, in its own format.'))
  code!: string;

  @Field(() => CodeFormatEnum, about('How `code` is written.'))
  format!: CodeFormat;

  @Field(
    () => String,
    optional('The same option as MOEX_LONG. Null if it has no such code, or its date is unknown.'),
  )
  longCode!: string | null;

  @Field(
    () => String,
    optional('The same option as MOEX_SHORT. Null if no known series ends on its date.'),
  )
  shortCode!: string | null;

  @Field(() => FamilyEnum, about('The family of options whose rules apply.'))
  family!: Family;

  @Field(() => String, about("The asset's code, with no month: RTS, SBER or UR2."))
  asset!: string;

  @Field(
    () => String,
    optional(
      'The future, security or index: RTS-12.26, SBER or IUSD2. Null for a short code whose date is unknown.',
    ),
  )
  underlying!: string | null;

  @Field(() => OptionTypeEnum, about('Call or put.'))
  type!: OptionType;

  @Field(() => ExerciseStyleEnum, about('Whether it can be exercised early.'))
  style!: ExerciseStyle;

  @Field(
    () => PremiumStyleEnum,
    about('Whether the premium is paid at once, or day by day as variation margin.'),
  )
  premiumStyle!: PremiumStyle;

  @Field(
    () => SettlementEnum,
    about('Cash or delivery. RTS options are classed as cash, although they open a future.'),
  )
  settlement!: Settlement;

  @Field(() => TradingModeEnum, optional('Set for COMMODITY_12 codes, which alone state it.'))
  tradingMode!: TradingMode | null;

  @Field(
    () => DecimalScalar,
    about(
      "The strike, after any decision of the exchange. Its unit is that of the underlying's price: index points for RTS, dollars a barrel for Brent, roubles for one future on Si or a share, and roubles for Lot_Coeff securities for an upfront option.",
    ),
  )
  strike!: string;

  @Field(() => ExpiryType, about('Its last trading day.'))
  expiry!: Expiry;

  @Field(
    () => TermsType,
    optional(
      'The price step and what it is worth. Null if Kopeck does not know both: a computation then needs them in its `terms`.',
    ),
  )
  terms!: Terms | null;

  @DirectField(
    () => String,
    about(
      'The same text for all spellings of one contract, so that it tells whether two codes mean the same. Do not use it as a cache key: terms can differ between calls.',
    ),
    identityOf,
  )
  identity?: string;

  @DirectField(() => [SegmentType], about('The parts of the code, from left to right.'), segmentsOf)
  segments?: Segment[];

  @TextField('The option in words.', describeContract)
  description?: string;
}

@ObjectType(outcome('A contract, or why there is none.'))
export class ContractResult extends Outcome {
  @Field(() => ContractType, optional('The answer. Null if there are errors.'))
  contract!: Contract | null;
}
