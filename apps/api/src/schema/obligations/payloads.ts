import type { Delivery, Moneyness } from 'kopeck/expiration';
import type { Money, Obligation } from 'kopeck/obligation';
import { Field, Int, ObjectType } from 'type-graphql';
import { about, optional } from '../define';
import { Outcome, outcome } from '../outcome/types';
import { MoneynessEnum } from './enums';
import { DeliveryType, MoneyType, ObligationType } from './types';

@ObjectType(outcome("A trade's premium."))
export class PremiumPayload extends Outcome {
  @Field(() => MoneyType, optional('What the price of one contract is worth.'))
  value!: Money | null;

  @Field(
    () => [ObligationType],
    about(
      'The payment, for an upfront option. A margined one has none: its margin pays the premium.',
    ),
  )
  obligations!: readonly Obligation[];
}

@ObjectType(outcome("A day's variation margin."))
export class VariationMarginPayload extends Outcome {
  @Field(
    () => [ObligationType],
    about("The day's payment, or with `dayClearing` the midday one and then the evening one."),
  )
  obligations!: readonly Obligation[];
}

@ObjectType(outcome('How a position ends.'))
export class ExercisePayload extends Outcome {
  @Field(() => MoneynessEnum, optional('Null for an early exercise without `underlyingPrice`.'))
  moneyness!: Moneyness | null;

  @Field(() => Int, optional('How many contracts are exercised or assigned, with no sign.'))
  exercised!: number | null;

  @Field(() => Int, optional('How many end unexercised, with no sign.'))
  lapsed!: number | null;

  @Field(() => [ObligationType], about('The cash settlement, or the last variation margin.'))
  obligations!: readonly Obligation[];

  @Field(() => [DeliveryType], about('The future that a margined option opens.'))
  deliveries!: readonly Delivery[];
}
