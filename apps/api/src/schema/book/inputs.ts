import type * as clearing from 'kopeck/clearing';
import type { DecimalInput } from 'kopeck/decimal';
import type { MarginEdition } from 'kopeck/premium';
import { Field, InputType, Int } from 'type-graphql';
import { TermsInput } from '../contracts/terms';
import { about, enumOf, optional } from '../define';
import { EDITION, MarginEditionEnum } from '../obligations/enums';
import { DateScalar, DecimalScalar } from '../scalars';

const CODE = about('The option, in any spelling.');
const DAY = about('The trading day.');

const rows = (description: string): { description: string; defaultValue: [] } => ({
  description,
  defaultValue: [],
});

const InstructionKindEnum = enumOf<clearing.InstructionKind>(
  'InstructionKind',
  "A party's say in a margined option's exercise.",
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
  @Field(() => Int, about('Contracts held if positive, written if negative.'))
  quantity!: number;

  @Field(
    () => DecimalScalar,
    optional(
      "A margined option's settlement price before the period. Without it, that day's row in `settlementPrices` is used.",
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

  @Field(() => DecimalScalar, about('The price of one contract, as quoted.'))
  price!: DecimalInput;
}

@InputType(about('An exercise, a refusal or an assignment.'))
class InstructionInput extends HoldingInput implements clearing.InstructionInput {
  @Field(() => DateScalar, about("The trading day. It applies after that day's trades."))
  date!: string;

  @Field(() => InstructionKindEnum, about('What is asked.'))
  kind!: clearing.InstructionKind;

  @Field(() => Int, about('How many contracts, with no sign, and no more than the position.'))
  quantity!: number;
}

@InputType(about("A margined option's settlement price."))
class SettlementPriceInput implements clearing.SettlementPriceInput {
  @Field(() => String, CODE)
  code!: string;

  @Field(() => DateScalar, DAY)
  date!: string;

  @Field(() => DecimalScalar, about("The price at that day's close."))
  price!: DecimalInput;
}

@InputType(about("An underlying's price."))
class UnderlyingPriceInput implements clearing.UnderlyingPriceInput {
  @Field(() => String, about('As `Contract.underlying` gives it: RTS-12.26, SBER or IUSD2.'))
  underlying!: string;

  @Field(() => DateScalar, DAY)
  date!: string;

  @Field(
    () => DecimalScalar,
    about("The index's fixing, the security's close or the future's settlement price."),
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
  about("Terms for either an asset or a code. Where both apply, the code's win field by field."),
)
class BookTermsInput implements clearing.BookTermsInput {
  @Field(() => String, optional('Applies the terms to all options on this asset.'))
  asset?: string | null;

  @Field(() => String, optional('Applies the terms to this option, in every spelling.'))
  code?: string | null;

  @Field(() => TermsInput, about('The terms.'))
  terms!: TermsInput;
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

  @Field(() => [TradeInput], rows('In any order.'))
  trades!: TradeInput[];

  @Field(
    () => [SettlementPriceInput],
    rows("Needed for each day on which a margined position stays open, except the option's last."),
  )
  settlementPrices!: SettlementPriceInput[];

  @Field(
    () => [UnderlyingPriceInput],
    rows('Needed for each day on which an open position expires.'),
  )
  underlyingPrices!: UnderlyingPriceInput[];

  @Field(
    () => [RateInput],
    rows("Needed for each day of an option whose step's value is in dollars."),
  )
  usdRates!: RateInput[];

  @Field(() => [InstructionInput], rows('Expiries need none: they settle by themselves.'))
  instructions!: InstructionInput[];

  @Field(
    () => [BookTermsInput],
    rows('Terms that are not built in, or that the exchange has changed.'),
  )
  terms!: BookTermsInput[];

  @Field(() => MarginEditionEnum, EDITION)
  edition!: MarginEdition;
}
