import type { CalendarDay, PlainDate } from 'kopeck/calendar';
import { Field, ObjectType } from 'type-graphql';
import { about, plain } from '../define';
import { Outcome, outcome } from '../outcome/types';
import { DateScalar } from '../scalars';

@ObjectType('CalendarDay', plain('One day of an exchange.'))
class CalendarDayType implements CalendarDay {
  @Field(() => DateScalar, about('The day.'))
  date!: PlainDate;

  @Field(
    () => Boolean,
    about(
      'Whether it is a trading day. A weekend session is not one: its trades belong to the next trading day.',
    ),
  )
  isTradingDay!: boolean;

  @Field(
    () => Boolean,
    about(
      'True if the exchange has not confirmed this day, so that Kopeck goes by the usual holidays.',
    ),
  )
  isProjected!: boolean;
}

@ObjectType(outcome('The days of a range, or why they cannot be told.'))
export class CalendarResult extends Outcome {
  @Field(() => [CalendarDayType], about('Every day of the range, open or closed.'))
  days!: readonly CalendarDay[];
}
