import type { Currency, Terms, TermsInput as Amendments } from 'kopeck/contracts';
import type { DecimalInput } from 'kopeck/decimal';
import { Field, InputType, ObjectType } from 'type-graphql';
import { about, optional, plain } from '../define';
import { DateScalar, DecimalScalar } from '../scalars';
import { CurrencyEnum } from './enums';

const MIN_STEP = 'R, the least change of the price.';
const LOT_COEFF = 'Lot_Coeff: how many securities the price and the strike are quoted for.';

@ObjectType('Terms', plain('The parameters that turn a price into money.'))
export class TermsType implements Terms {
  @Field(() => DecimalScalar, about(MIN_STEP))
  minStep!: string;

  @Field(() => DecimalScalar, about('W, what one step is worth.'))
  stepValue!: string;

  @Field(() => CurrencyEnum, about('The currency of `stepValue`.'))
  stepValueCurrency!: Currency;

  @Field(() => CurrencyEnum, about('The currency in which obligations are met.'))
  settlementCurrency!: Currency;

  @Field(() => DecimalScalar, optional(LOT_COEFF))
  lotCoeff!: string | null;
}

@InputType(
  about(
    'Parameters that are not built in, and changes that the exchange has made. What is left out keeps its known value.',
  ),
)
export class TermsInput implements Amendments {
  @Field(() => DecimalScalar, optional(MIN_STEP))
  minStep?: DecimalInput | null;

  @Field(
    () => DecimalScalar,
    optional(
      'W, what one step is worth. Without `stepValueCurrency` it is taken to be in the currency of settlement.',
    ),
  )
  stepValue?: DecimalInput | null;

  @Field(
    () => CurrencyEnum,
    optional('The currency of the step value. Only USD can be converted, and only to RUB.'),
  )
  stepValueCurrency?: Currency | null;

  @Field(
    () => CurrencyEnum,
    optional('The currency in which obligations are met. RUB if none is known.'),
  )
  settlementCurrency?: Currency | null;

  @Field(() => DecimalScalar, optional(LOT_COEFF))
  lotCoeff?: DecimalInput | null;

  @Field(() => DecimalScalar, optional("A strike in place of the code's."))
  strike?: DecimalInput | null;

  @Field(() => String, optional("A future, security or index in place of the code's."))
  underlying?: string | null;

  @Field(
    () => DateScalar,
    optional('A moved last trading day, or the one that a short code leaves open.'),
  )
  lastTradingDay?: string | null;

  @Field(
    () => DateScalar,
    optional(
      'A moved due date. `computePremium` applies it to the premium; the other operations to what arises on the last trading day.',
    ),
  )
  settlementDate?: string | null;
}
