import type { Currency, Terms, TermsInput as Amendments } from 'kopeck/contracts';
import type { DecimalInput } from 'kopeck/decimal';
import { Field, InputType, ObjectType } from 'type-graphql';
import { about, optional, plain } from '../define';
import { DateScalar, DecimalScalar } from '../scalars';
import { CurrencyEnum } from './enums';

const MIN_STEP =
  'R, the least change of the price, in the points that the price is quoted in: index points for RTS, dollars a barrel for Brent.';
const LOT_COEFF =
  'Lot_Coeff: how many securities the price and the strike are quoted for. It is not the lot, which is already inside the step value.';

@ObjectType('Terms', plain('The parameters that turn a price into money.'))
export class TermsType implements Terms {
  @Field(() => DecimalScalar, about(MIN_STEP))
  minStep!: string;

  @Field(
    () => DecimalScalar,
    about('W, what one step of one contract is worth, in units of `stepValueCurrency`.'),
  )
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
      'W, what one step of one contract is worth, in units of `stepValueCurrency`. Without that, the known value keeps its known currency, and any other is taken to be in the currency of settlement.',
    ),
  )
  stepValue?: DecimalInput | null;

  @Field(
    () => CurrencyEnum,
    optional(
      'The currency of the step value. It can be converted only to RUB, at the rate of the day.',
    ),
  )
  stepValueCurrency?: Currency | null;

  @Field(
    () => CurrencyEnum,
    optional('The currency in which obligations are met. RUB if none is known.'),
  )
  settlementCurrency?: Currency | null;

  @Field(() => DecimalScalar, optional(LOT_COEFF))
  lotCoeff?: DecimalInput | null;

  @Field(
    () => DecimalScalar,
    optional("A strike in place of the code's, in the unit of the underlying's price."),
  )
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
      'A moved day of execution: the day whose underlying price settles the option, and on which its amount or delivery arises. Trading still ends on the last trading day.',
    ),
  )
  executionDate?: string | null;

  @Field(
    () => DecimalScalar,
    optional("A price in points that stands in for an upfront option's intrinsic value."),
  )
  fairValue?: DecimalInput | null;

  @Field(
    () => DateScalar,
    optional(
      "A moved due date of an upfront premium. In a book it applies to the trades made before it, starting with the row's `from`.",
    ),
  )
  premiumDueDate?: string | null;

  @Field(
    () => DateScalar,
    optional(
      'A moved due date. `computePremium` applies it to the premium; the other operations to what arises on the day of execution.',
    ),
  )
  settlementDate?: string | null;
}
