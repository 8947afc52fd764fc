import type { PlainDate } from 'kopeck/calendar';
import type { Currency } from 'kopeck/contracts';
import { messageOf } from 'kopeck/outcome';
import type { Cause, CauseKind, Difference } from 'kopeck/reconciliation';
import { Field, Int, ObjectType } from 'type-graphql';
import { CurrencyEnum } from '../contracts/enums';
import { about, enumOf, optional, plain } from '../define';
import { TextField } from '../direct-field';
import { Outcome, outcome } from '../outcome/types';
import { Worded } from '../outcome/worded';
import { DateScalar, DecimalScalar } from '../scalars';

const CauseKindEnum = enumOf<CauseKind>(
  'CauseKind',
  "How a broker's figure follows from the book.",
  {
    SIGN: 'It has the other sign.',
    ROUNDING: 'It is rounded in another way.',
    RATE: "It uses the previous trading day's currency rate, for both prices or for the previous price alone.",
    DATE: 'It belongs to the trading day before or after.',
    TRADE: "One of the day's trades is left out or counted twice, or a delivery is left out.",
    SCALE: 'It is off by a factor of 10, 100 or 1000, or is in points.',
    EXPIRY: 'The option ends at its intrinsic value, and not at zero.',
  },
);

@ObjectType('Cause', plain('A way of computing that gives the reported figure to the kopeck.'))
class CauseType extends Worded implements Pick<Cause, 'kind' | 'message' | 'path'> {
  @Field(() => CauseKindEnum, about('The broad kind, for a program to branch on.'))
  kind!: CauseKind;

  @TextField('The cause in words. Its wording may change.', messageOf)
  message!: string;

  @Field(
    () => [String],
    about(
      'The place in `input` of the trade that it names, such as ["book", "trades", "3"]. Empty if it names no row.',
    ),
  )
  path!: readonly string[];
}

@ObjectType('Difference', plain('A figure on which the broker and the book disagree.'))
class DifferenceType implements Omit<Difference, 'text'> {
  @Field(() => String, about('The account that it belongs to.'))
  account!: string;

  @Field(() => String, optional("The account's client, if it has one."))
  client!: string | null;

  @Field(
    () => String,
    optional(
      'The contract, as `clearBook` spells it. Null for a figure that covers all contracts of the day.',
    ),
  )
  code!: string | null;

  @Field(() => DateScalar, about('The day of the figure.'))
  date!: PlainDate;

  @Field(
    () => DecimalScalar,
    optional("The sum of the broker's rows. Null when only the book has an amount."),
  )
  reported!: string | null;

  @Field(
    () => DecimalScalar,
    optional("The book's amount, in `currency`. Null when only the broker has one."),
  )
  computed!: string | null;

  @Field(
    () => DecimalScalar,
    about('`reported` less `computed`, with a missing one taken as zero.'),
  )
  difference!: string;

  @Field(() => CurrencyEnum, optional('The currency of `computed`, and null with it.'))
  currency!: Currency | null;

  @Field(() => [CauseType], about('Every kind of cause that fits, each once. It may be empty.'))
  causes!: readonly Cause[];

  @TextField('The messages of the causes, or that none was found.', messageOf)
  message!: string;
}

@ObjectType(
  outcome("How a broker's figures compare with a book. `warnings` tell what was left out."),
)
export class ReconcilePayload extends Outcome {
  @Field(
    () => Int,
    about('How many figures agree, once rows are added up. Zero if there are errors.'),
  )
  matched!: number;

  @Field(() => [DifferenceType], about('Sorted by date, account, client and code.'))
  differences!: readonly Difference[];
}
