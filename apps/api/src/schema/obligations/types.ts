import type { PlainDate } from 'kopeck/calendar';
import type { Contract, Currency } from 'kopeck/contracts';
import type { Delivery } from 'kopeck/expiration';
import type { Step } from 'kopeck/formula';
import type { Clearing, Money, Obligation, ObligationKind } from 'kopeck/obligation';
import { Field, Int, ObjectType } from 'type-graphql';
import { CurrencyEnum } from '../contracts/enums';
import { ContractType } from '../contracts/types';
import { about, optional, plain } from '../define';
import { TextField } from '../direct-field';
import { Worded } from '../outcome/worded';
import { DateScalar, DecimalScalar } from '../scalars';
import { ClearingEnum, ObligationKindEnum } from './enums';

const ACCOUNT = optional('The account that it belongs to. Null outside `clearBook`.');
const CLIENT = optional("The account's client, if the book named one.");

@ObjectType('Money', plain('An amount of a currency.'))
export class MoneyType implements Money {
  @Field(() => DecimalScalar, about('In units of the currency, with exactly two decimals.'))
  amount!: string;

  @Field(() => CurrencyEnum, about('Its currency.'))
  currency!: Currency;
}

@ObjectType('Step', plain("One line of an amount's working."))
export class StepType extends Worded implements Step {
  @TextField(
    'What the line computes. Its wording may change.',
    ({ text, label }: Step, language) => text?.[language] ?? label,
  )
  label!: string;

  @Field(() => String, about('The arithmetic, in numbers: Round(15.29686 / 10; 5).'))
  formula!: string;

  @Field(
    () => DecimalScalar,
    about('The result of the line. The label tells whether it is money, points or a ratio.'),
  )
  value!: string;

  @Field(() => String, about("The exchange's title of the specification behind it."))
  specification!: string;

  @Field(() => String, optional('The clause. Null where the text does not spell the rule out.'))
  clause!: string | null;
}

@ObjectType('Obligation', plain('An amount that an account is to receive or pay.'))
export class ObligationType implements Omit<Obligation, 'steps'> {
  @Field(() => ObligationKindEnum, about('What it is for.'))
  kind!: ObligationKind;

  @Field(() => ContractType, about('The option.'))
  contract!: Contract;

  @Field(() => String, ACCOUNT)
  account!: string | null;

  @Field(() => String, CLIENT)
  client!: string | null;

  @Field(() => DateScalar, about('The trading day that it belongs to.'))
  date!: PlainDate;

  @Field(() => DateScalar, about('The day on which the money moves.'))
  dueDate!: PlainDate;

  @Field(
    () => ClearingEnum,
    about(
      'MIDDAY for the first of the two margins of a day with `dayClearing`. Any other amount is EVENING.',
    ),
  )
  clearing!: Clearing;

  @Field(
    () => DecimalScalar,
    about(
      'In units of `currency`, with two decimals. Positive if the account receives it, negative if the account pays.',
    ),
  )
  amount!: string;

  @Field(() => CurrencyEnum, about('The currency of settlement.'))
  currency!: Currency;
}

@ObjectType('Delivery', plain('A position in a future, opened by an exercise or an assignment.'))
export class DeliveryType implements Delivery {
  @Field(() => ContractType, about('The option that was exercised.'))
  contract!: Contract;

  @Field(() => String, ACCOUNT)
  account!: string | null;

  @Field(() => String, CLIENT)
  client!: string | null;

  @Field(() => DateScalar, about('The trading day of the exercise.'))
  date!: PlainDate;

  @Field(() => String, about("The future's code."))
  future!: string;

  @Field(() => Int, about('Futures bought if positive, sold if negative.'))
  quantity!: number;

  @Field(
    () => DecimalScalar,
    about(
      "The price of the trade in the future, which is the strike. It is in the units of the future's quote.",
    ),
  )
  price!: string;

  @Field(
    () => MoneyType,
    optional(
      "What the new position is worth that day, for information: quantity × (Round(F × k; 2) − Round(K × k; 2)). F is the future's price, K the strike, and k the worth of one point. Null if F is not known.",
    ),
  )
  value!: Money | null;
}
