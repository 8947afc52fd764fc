import type { DecimalInput } from 'kopeck/decimal';
import type * as expiration from 'kopeck/expiration';
import type * as premium from 'kopeck/premium';
import { Field, InputType, Int } from 'type-graphql';
import { TermsInput } from '../contracts/terms';
import { about, optional } from '../define';
import { DateScalar, DecimalScalar } from '../scalars';
import { EDITION, MarginEditionEnum } from './enums';

const CODE = about('The option, in any format.');
const POSITION = about(
  'Contracts held if positive, written if negative. After a split, give the new number.',
);
const USD_RATE = optional(
  "The day's roubles per dollar. Needed when the step's value is in dollars.",
);
const RATE = optional(
  "The day's roubles for one unit of the step's currency, whichever that is. For the dollar it means the same as `usdRate`.",
);
const TERMS = optional('Terms that are not built in, or that the exchange has changed.');

@InputType(about('A trade in an option.'))
export class PremiumInput implements premium.PremiumInput {
  @Field(() => String, CODE)
  code!: string;

  @Field(() => DateScalar, about('The day of the trade. A one-digit year is placed near it.'))
  date!: string;

  @Field(() => DecimalScalar, about('The price of one contract, as quoted.'))
  price!: DecimalInput;

  @Field(() => Int, about('Contracts bought if positive, sold if negative.'))
  quantity!: number;

  @Field(() => DecimalScalar, USD_RATE)
  usdRate?: DecimalInput | null;

  @Field(() => DecimalScalar, RATE)
  rate?: DecimalInput | null;

  @Field(() => TermsInput, TERMS)
  terms?: TermsInput | null;
}

@InputType(about('The price and rate of a midday clearing.'))
class DayClearingInput implements premium.DayClearingInput {
  @Field(() => DecimalScalar, about('The midday settlement price.'))
  settlementPrice!: DecimalInput;

  @Field(
    () => DecimalScalar,
    optional(
      "The midday rate, if the step's value is in dollars. The evening's does not stand in for it.",
    ),
  )
  usdRate?: DecimalInput | null;

  @Field(
    () => DecimalScalar,
    optional("The midday rate of the step's currency, whichever that is."),
  )
  rate?: DecimalInput | null;
}

@InputType(about('One day of a position in a margined option.'))
export class VariationMarginInput implements premium.VariationMarginInput {
  @Field(() => String, CODE)
  code!: string;

  @Field(() => DateScalar, about('The trading day. A one-digit year is placed near it.'))
  date!: string;

  @Field(() => Int, POSITION)
  quantity!: number;

  @Field(
    () => DecimalScalar,
    about("The old price: yesterday's settlement price, or the trade's own if it was made today."),
  )
  referencePrice!: DecimalInput;

  @Field(() => DecimalScalar, about("The new price: today's settlement price."))
  settlementPrice!: DecimalInput;

  @Field(() => DecimalScalar, USD_RATE)
  usdRate?: DecimalInput | null;

  @Field(() => DecimalScalar, RATE)
  rate?: DecimalInput | null;

  @Field(
    () => DayClearingInput,
    optional('Splits the day in two. Allowed for days before 2026-03-23.'),
  )
  dayClearing?: DayClearingInput | null;

  @Field(() => MarginEditionEnum, EDITION)
  edition!: premium.MarginEdition;

  @Field(() => TermsInput, TERMS)
  terms?: TermsInput | null;
}

@InputType(about('A position that ends.'))
export class ExerciseInput implements expiration.ExerciseInput {
  @Field(() => String, CODE)
  code!: string;

  @Field(() => Int, POSITION)
  quantity!: number;

  @Field(
    () => DateScalar,
    optional(
      'Leave it out for the expiry. Before the expiry, all of `quantity` is exercised early.',
    ),
  )
  date?: string | null;

  @Field(
    () => DateScalar,
    optional(
      'A one-digit year is placed near this date, or else near `date`, `terms.lastTradingDay` or `terms.executionDate`, or else near today in Moscow.',
    ),
  )
  asOf?: string | null;

  @Field(
    () => DecimalScalar,
    optional(
      "The index's fixing, the security's close or the future's settlement price. It is that of the day of execution. An early exercise can do without it, and so can an option with a `fairValue`.",
    ),
  )
  underlyingPrice?: DecimalInput | null;

  @Field(
    () => DecimalScalar,
    optional(
      'Needed for a margined option: the old price of its last margin, whose new price is zero.',
    ),
  )
  referencePrice?: DecimalInput | null;

  @Field(() => DecimalScalar, USD_RATE)
  usdRate?: DecimalInput | null;

  @Field(() => DecimalScalar, RATE)
  rate?: DecimalInput | null;

  @Field(
    () => Int,
    optional("How many of a holder's margined contracts are not to be exercised automatically."),
  )
  refused?: number | null;

  @Field(
    () => Int,
    optional(
      "A holder's demand on the last day: at least this many margined contracts are exercised, whatever the price.",
    ),
  )
  demanded?: number | null;

  @Field(
    () => Int,
    optional(
      "How many of a writer's margined contracts were assigned. Without it the holder's rule is mirrored.",
    ),
  )
  assigned?: number | null;

  @Field(() => MarginEditionEnum, EDITION)
  edition!: premium.MarginEdition;

  @Field(() => TermsInput, TERMS)
  terms?: TermsInput | null;
}
