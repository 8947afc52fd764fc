import type * as clearing from 'kopeck/clearing';
import type { Currency } from 'kopeck/contracts';
import type { DecimalInput } from 'kopeck/decimal';
import type { MarginEdition } from 'kopeck/premium';
import { Field, InputType, Int } from 'type-graphql';
import { CurrencyEnum } from '../contracts/enums';
import { TermsInput } from '../contracts/terms';
import { about, enumOf, optional } from '../define';
import { EDITION, MarginEditionEnum } from '../obligations/enums';
import { DateScalar, DecimalScalar } from '../scalars';

const CODE = about('The option or the future, in any spelling.');
const DAY = about('The trading day.');

const rows = (description: string): { description: string; defaultValue: [] } => ({
  description,
  defaultValue: [],
});

const InstructionKindEnum = enumOf<clearing.InstructionKind>(
  'InstructionKind',
  'What a holder or a writer does about the exercise of a margined option.',
  {
    EXERCISE:
      "A holder's demand: an early exercise, or on the last day the least number to exercise.",
    REFUSE: "A holder's refusal, on the last day, of automatic exercise.",
    ASSIGN: "A writer's assignment: early, or on the last day the exact number assigned.",
  },
);

@InputType()
abstract class HoldingInput {
  @Field(() => String, about('Any name of up to 200 characters, compared exactly.'))
  account!: string;

  @Field(() => String, optional("One of the account's clients. Each is netted and rounded apart."))
  client?: string | null;

  @Field(() => String, CODE)
  code!: string;
}

@InputType(about('A position at the start of the period.'))
class PositionInput extends HoldingInput implements clearing.PositionInput {
  @Field(() => Int, about('Contracts: positive if long, negative if short. Zero holds nothing.'))
  quantity!: number;

  @Field(
    () => DecimalScalar,
    optional(
      "The last settlement price before the period, in points, of a future or a margined option. It is not the price at which the position was opened. Without it, that day's row in `settlementPrices` is used.",
    ),
  )
  settlementPrice?: DecimalInput | null;
}

@InputType(about('A trade in the period.'))
class TradeInput extends HoldingInput implements clearing.TradeInput {
  @Field(
    () => DateScalar,
    about("The day of the trade. A weekend session's trade moves to the next trading day."),
  )
  date!: string;

  @Field(() => Int, about('Contracts bought if positive, sold if negative.'))
  quantity!: number;

  @Field(
    () => DecimalScalar,
    about('The price of one contract, in points as the exchange quotes it.'),
  )
  price!: DecimalInput;

  @Field(() => String, optional("The trade's number, by which `reconcile` names it."))
  id?: string | null;
}

@InputType(about('An exercise, a refusal or an assignment.'))
class InstructionInput extends HoldingInput implements clearing.InstructionInput {
  @Field(() => DateScalar, about("The trading day. It applies after that day's trades."))
  date!: string;

  @Field(() => InstructionKindEnum, about('What is asked.'))
  kind!: clearing.InstructionKind;

  @Field(
    () => Int,
    about(
      'How many contracts, with no sign, and no more than the position. An ASSIGN on the last day can be zero.',
    ),
  )
  quantity!: number;
}

@InputType(
  about(
    "The settlement price of a future or a margined option. A future's is also its options' underlying price.",
  ),
)
class SettlementPriceInput implements clearing.SettlementPriceInput {
  @Field(() => String, CODE)
  code!: string;

  @Field(() => DateScalar, DAY)
  date!: string;

  @Field(() => DecimalScalar, about("The price at that day's close, in points."))
  price!: DecimalInput;
}

@InputType(about("An underlying's price."))
class UnderlyingPriceInput implements clearing.UnderlyingPriceInput {
  @Field(
    () => String,
    about(
      "As `Contract.underlying` gives it, such as RTS-12.26, SBER or IUSD2, or a future's short code.",
    ),
  )
  underlying!: string;

  @Field(() => DateScalar, DAY)
  date!: string;

  @Field(
    () => DecimalScalar,
    about(
      "The index's fixing, the security's close or the future's settlement price, in the unit of the strike.",
    ),
  )
  price!: DecimalInput;
}

@InputType(about("A day's dollar rate."))
class RateInput implements clearing.RateInput {
  @Field(() => DateScalar, DAY)
  date!: string;

  @Field(() => DecimalScalar, about('Roubles per dollar.'))
  rate!: DecimalInput;
}

@InputType(
  about('Roubles for one unit of a currency. A USD row means the same as a row of `usdRates`.'),
)
class CurrencyRateInput implements clearing.CurrencyRateInput {
  @Field(() => CurrencyEnum, about('The currency in which a step is valued.'))
  currency!: Currency;

  @Field(() => DateScalar, DAY)
  date!: string;

  @Field(
    () => DecimalScalar,
    about('Roubles for one unit, also of a currency that is quoted by the hundred.'),
  )
  rate!: DecimalInput;
}

@InputType(
  about(
    'Terms for either an asset or a code. Field by field, a later `from` wins, and then a code over an asset.',
  ),
)
class BookTermsInput implements clearing.BookTermsInput {
  @Field(
    () => String,
    optional(
      'Applies the terms to all options on this asset, and a step and its value also to their futures.',
    ),
  )
  asset?: string | null;

  @Field(() => String, optional('Applies the terms to this option or future, in every spelling.'))
  code?: string | null;

  @Field(() => TermsInput, about('The terms.'))
  terms!: TermsInput;

  @Field(
    () => DateScalar,
    optional(
      'The first trading day on which these terms apply. Without it they cover the whole life.',
    ),
  )
  from?: string | null;

  @Field(
    () => DecimalScalar,
    optional(
      'On `from`, positions carried into the day are multiplied by this. For upfront options only.',
    ),
  )
  positionFactor?: DecimalInput | null;

  @Field(
    () => Boolean,
    optional(
      "True for a line of the exchange's listing, given by code. It need not concern the book, it yields to other rows, and its `stepValue` in roubles never replaces one in another currency.",
    ),
  )
  listed?: boolean | null;
}

@InputType(about('A book over a period, of up to 200,000 rows in all.'))
export class BookInput implements clearing.BookInput {
  @Field(() => DateScalar, about('The first day of the period.'))
  from!: string;

  @Field(() => DateScalar, about('The last day of the period.'))
  to!: string;

  @Field(
    () => [PositionInput],
    rows("What is open as the period begins: the previous call's `positions`."),
  )
  positions!: PositionInput[];

  @Field(() => [TradeInput], rows('The trades of the period, in any order.'))
  trades!: TradeInput[];

  @Field(
    () => [SettlementPriceInput],
    rows(
      "Needed for each day on which a future or a margined option is open at the close, except an option's last.",
    ),
  )
  settlementPrices!: SettlementPriceInput[];

  @Field(
    () => [UnderlyingPriceInput],
    rows("The price of an option's underlying is needed on the day that an open position expires."),
  )
  underlyingPrices!: UnderlyingPriceInput[];

  @Field(
    () => [RateInput],
    rows(
      "The dollar's rate is needed for each day of a contract whose step's value is in dollars.",
    ),
  )
  usdRates!: RateInput[];

  @Field(
    () => [CurrencyRateInput],
    rows(
      "Needed for each day of a contract whose step's value is in any foreign currency. Dollar rates may go here or in `usdRates`.",
    ),
  )
  rates!: CurrencyRateInput[];

  @Field(
    () => [InstructionInput],
    rows('Early exercises, refusals and assignments. An ordinary expiry needs no instruction.'),
  )
  instructions!: InstructionInput[];

  @Field(
    () => [BookTermsInput],
    rows('Terms that are not built in, or that the exchange has changed.'),
  )
  terms!: BookTermsInput[];

  @Field(() => MarginEditionEnum, EDITION)
  edition!: MarginEdition;

  @Field(() => Boolean, {
    ...about(
      'Whether a delivered future joins the book and is margined from its strike. If not, it is only listed in `deliveries`.',
    ),
    defaultValue: false,
  })
  marginDeliveries!: boolean;
}
