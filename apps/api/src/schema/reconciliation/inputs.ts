import type { DecimalInput } from 'kopeck/decimal';
import type * as reconciliation from 'kopeck/reconciliation';
import { Field, InputType } from 'type-graphql';
import { BookInput } from '../book/inputs';
import { about, optional } from '../define';
import { DateScalar, DecimalScalar } from '../scalars';

@InputType(
  about(
    "A broker's figure for one contract and day. With no `code`, it is for all of the account's contracts that day. Rows with the same account, client, contract and day add up.",
  ),
)
class ReportedInput implements reconciliation.ReportedInput {
  @Field(() => String, about('Spelled exactly as in the book.'))
  account!: string;

  @Field(() => String, optional("The account's client, if the book names one."))
  client?: string | null;

  @Field(() => String, optional('The option or the future, in any spelling.'))
  code?: string | null;

  @Field(() => DateScalar, about('The trading day on which the amount arose.'))
  date!: string;

  @Field(
    () => DecimalScalar,
    about(
      'In the currency of settlement. Positive if the account receives it, negative if it pays.',
    ),
  )
  amount!: DecimalInput;

  @Field(
    () => Boolean,
    optional('True for a figure of variation margin alone, without premiums and cash settlements.'),
  )
  marginOnly?: boolean | null;
}

@InputType(about("A book, and a broker's figures to check against it."))
export class ReconcileInput implements reconciliation.ReconcileInput {
  @Field(() => BookInput, about('The positions, trades and prices, as `clearBook` takes them.'))
  book!: BookInput;

  @Field(
    () => [ReportedInput],
    about(
      "The broker's figures. Only the accounts and clients named here are compared, each from its first reported day to its last.",
    ),
  )
  reported!: ReportedInput[];

  @Field(
    () => DecimalScalar,
    optional('The largest difference, in money, that still counts as a match. None by default.'),
  )
  tolerance?: DecimalInput | null;
}
