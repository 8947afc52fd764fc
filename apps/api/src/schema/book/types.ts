import type { PlainDate } from 'kopeck/calendar';
import type { FutureMargin, Position, Statement, Total } from 'kopeck/clearing';
import type { Currency, Future } from 'kopeck/contracts';
import type { Step } from 'kopeck/formula';
import { Field, Int, ObjectType } from 'type-graphql';
import { CurrencyEnum } from '../contracts/enums';
import { about, optional, plain } from '../define';
import { DirectField } from '../direct-field';
import { FutureType } from '../futures/types';
import { DeliveryType, ObligationType, StepType } from '../obligations/types';
import { Outcome, outcome } from '../outcome/types';
import { DateScalar, DecimalScalar } from '../scalars';

const ACCOUNT = about('The account that it belongs to.');
const CLIENT = optional("The account's client, if the book named one.");

@ObjectType('Total', plain('What an account or a client receives or pays on one day, all told.'))
class TotalType implements Total {
  @Field(() => DateScalar, about('The day on which the money moves.'))
  dueDate!: PlainDate;

  @Field(() => String, ACCOUNT)
  account!: string;

  @Field(() => String, CLIENT)
  client!: string | null;

  @Field(() => DecimalScalar, about('Positive if received, negative if paid. Two decimals.'))
  amount!: string;

  @Field(() => CurrencyEnum, about('The currency of settlement.'))
  currency!: Currency;
}

@ObjectType(
  'Position',
  plain('A position that stays open. Its fields are those of `PositionInput`.'),
)
class PositionType implements Position {
  @Field(() => String, ACCOUNT)
  account!: string;

  @Field(() => String, CLIENT)
  client!: string | null;

  @Field(
    () => String,
    about(
      'The option or the future: its long code, unless it has none or its date is only estimated.',
    ),
  )
  code!: string;

  @Field(() => Int, about('Contracts: positive if long, negative if short.'))
  quantity!: number;

  @Field(
    () => DecimalScalar,
    optional('The last settlement price, in points. Null for an upfront option.'),
  )
  settlementPrice!: string | null;
}

@ObjectType('FutureMargin', plain("One day's variation margin on a position in a future."))
class FutureMarginType implements Omit<FutureMargin, 'steps'> {
  @Field(() => FutureType, about('The future, under the terms in force that day.'))
  future!: Future;

  @Field(() => String, ACCOUNT)
  account!: string;

  @Field(() => String, CLIENT)
  client!: string | null;

  @Field(() => DateScalar, about('The trading day that gave rise to it.'))
  date!: PlainDate;

  @Field(() => DateScalar, about('The day on which the money moves.'))
  dueDate!: PlainDate;

  @Field(() => DecimalScalar, about('Positive if received, negative if paid. Two decimals.'))
  amount!: string;

  @Field(() => CurrencyEnum, about('The currency of settlement.'))
  currency!: Currency;

  @DirectField(
    () => [StepType],
    about("How the amount was reached. The formula is the options', so no step cites a clause."),
    (margin: FutureMargin) => margin.steps(),
  )
  steps!: Step[];
}

@ObjectType(outcome("A book's statement for a period."))
export class BookPayload extends Outcome implements Statement {
  @Field(
    () => [ObligationType],
    about(
      "The options' amounts, sorted and summed by date, account, client, contract and kind. An amount of zero has no entry.",
    ),
  )
  obligations!: Statement['obligations'];

  @Field(
    () => [FutureMarginType],
    about(
      "The futures' amounts, in the same order. Each amount is in `obligations` or here, never both. `totals` and `positions` cover both.",
    ),
  )
  futureMargins!: Statement['futureMargins'];

  @Field(() => [TotalType], about('Sorted and summed by due date, account, client and currency.'))
  totals!: Statement['totals'];

  @Field(
    () => [DeliveryType],
    about('The futures that exercises opened. They are margined only with `marginDeliveries`.'),
  )
  deliveries!: Statement['deliveries'];

  @Field(() => [PositionType], about('What is open as the period ends. Pass it to the next call.'))
  positions!: Statement['positions'];
}
