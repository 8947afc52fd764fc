import type {
  CodeFormat,
  ExerciseStyle,
  OptionType,
  PremiumStyle,
  Settlement,
  TradingMode,
} from 'kopeck/code-grammar';
import type { EncodeInput as Fields } from 'kopeck/contracts';
import type { DecimalInput } from 'kopeck/decimal';
import { Field, InputType } from 'type-graphql';
import { about, optional } from '../define';
import { DateScalar, DecimalScalar } from '../scalars';
import {
  CodeFormatEnum,
  ExerciseStyleEnum,
  OptionTypeEnum,
  PremiumStyleEnum,
  SettlementEnum,
  TradingModeEnum,
} from './enums';

@InputType(about('An option to write a code for.'))
export class EncodeInput implements Fields {
  @Field(() => CodeFormatEnum, about('The format to write.'))
  format!: CodeFormat;

  @Field(
    () => String,
    about(
      'RTS-12.26 or RIZ6 for a future, SBER for a security, UR2 or GCM for the twelve-character formats.',
    ),
  )
  underlying!: string;

  @Field(() => DateScalar, about('For MOEX_SHORT, a day on which a known series ends.'))
  lastTradingDay!: string;

  @Field(() => OptionTypeEnum, { ...about('Call or put.'), defaultValue: 'CALL' })
  type!: OptionType;

  @Field(
    () => DecimalScalar,
    optional(
      "In the unit of the underlying's price. Needed for the MOEX formats. The twelve-character ones take zero without it.",
    ),
  )
  strike?: DecimalInput | null;

  @Field(
    () => ExerciseStyleEnum,
    optional('If left out, AMERICAN on a MOEX future and EUROPEAN otherwise.'),
  )
  style?: ExerciseStyle | null;

  @Field(
    () => PremiumStyleEnum,
    optional('If left out, MARGINED on a MOEX future and UPFRONT otherwise.'),
  )
  premiumStyle?: PremiumStyle | null;

  @Field(
    () => SettlementEnum,
    optional('Only COMMODITY_12 has a choice, and takes CASH without it.'),
  )
  settlement?: Settlement | null;

  @Field(
    () => TradingModeEnum,
    optional('Only COMMODITY_12 has one, and takes MAIN_OR_RFQ without it.'),
  )
  tradingMode?: TradingMode | null;
}
