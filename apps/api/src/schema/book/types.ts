import type { PlainDate } from 'kopeck/calendar';
import type { Position, Statement, Total } from 'kopeck/clearing';
import type { Currency } from 'kopeck/contracts';
import { Field, Int, ObjectType } from 'type-graphql';
import { CurrencyEnum } from '../contracts/enums';
import { about, optional, plain } from '../define';
import { DeliveryType, ObligationType } from '../obligations/types';
import { Outcome, outcome } from '../outcome/types';
import { DateScalar, DecimalScalar } from '../scalars';

const ACCOUNT = about('Whose it is.');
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

  @Field(() => String, about('The option: its long code, if it has one.'))
  code!: string;

  @Field(() => Int, about('Contracts held if positive, written if negative.'))
  quantity!: number;

  @Field(() => DecimalScalar, optional("A margined option's last settlement price."))
  settlementPrice!: string | null;
}

@ObjectType(outcome("A book's statement for a period."))
export class BookPayload extends Outcome implements Statement {
  @Field(
    () => [ObligationType],
    about(
      'Sorted and summed by date, account, client, contract and kind. An amount of zero has no entry.',
    ),
  )
  obligations!: Statement['obligations'];

  @Field(() => [TotalType], about('Sorted and summed by due date, account, client and currency.'))
  totals!: Statement['totals'];

  @Field(
    () => [DeliveryType],
    about('The futures that exercises opened. Their own margin is not computed.'),
  )
  deliveries!: Statement['deliveries'];

  @Field(() => [PositionType], about('What is open as the period ends. Pass it to the next call.'))
  positions!: Statement['positions'];
}
