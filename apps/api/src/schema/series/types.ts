import type {
  ChainRow,
  Contract,
  Cycle,
  Expiry,
  Family,
  Series,
  SeriesInput as SeriesFields,
  StrikeRange,
} from 'kopeck/contracts';
import type { DecimalInput } from 'kopeck/decimal';
import { Field, InputType, ObjectType } from 'type-graphql';
import { FamilyEnum } from '../contracts/enums';
import { ContractType, ExpiryType } from '../contracts/types';
import { about, enumOf, optional, plain } from '../define';
import { Outcome, outcome } from '../outcome/types';
import { DateScalar, DecimalScalar } from '../scalars';

const CycleEnum = enumOf<Cycle>('Cycle', 'How often a kind of series recurs.', {
  DAILY: 'Every trading day, in the twelve-character families.',
  WEEKLY: "A week's series, other than the month's main one.",
  MONTHLY: "A month's main series, unless it is quarterly.",
  QUARTERLY: 'The main series of March, June, September or December. Energy options have none.',
});

@InputType(about('Which series to list.'))
export class SeriesInput implements SeriesFields {
  @Field(
    () => String,
    about(
      "An asset's code (RTS, SBER, UR2), or a future (BR-9.25, SiH4) for the options on it alone.",
    ),
  )
  asset!: string;

  @Field(() => DateScalar, about('The earliest last trading day.'))
  from!: string;

  @Field(
    () => DateScalar,
    about('The latest last trading day. The range may have up to 7,320 days.'),
  )
  to!: string;

  @Field(() => [CycleEnum], optional('Keeps only these cycles. All if left out.'))
  cycles?: Cycle[] | null;

  @Field(
    () => FamilyEnum,
    optional(
      'Needed when the asset is unknown, and for LKOH and YDEX. Without it, another name that has options in two families, such as Si or AFLT, means the future.',
    ),
  )
  family?: Family | null;

  @Field(
    () => [DateScalar],
    optional("Dates from the exchange's list, to use instead of the rule and the reference data."),
  )
  lastTradingDays?: string[] | null;
}

@InputType(
  'StrikeRange',
  about(
    "Evenly spaced strikes, up to 2,000 of them. They are in the unit of the underlying's price: index points for RTS, dollars a barrel for Brent, roubles for a share or its future.",
  ),
)
export class StrikeRangeInput implements StrikeRange {
  @Field(() => DecimalScalar, about('The first strike.'))
  from!: DecimalInput;

  @Field(() => DecimalScalar, about('No strike is above this.'))
  to!: DecimalInput;

  @Field(() => DecimalScalar, about('The distance between strikes, above zero.'))
  step!: DecimalInput;
}

@ObjectType('Series', plain('All options on one asset that end on one day.'))
export class SeriesType implements Omit<Series, 'listedAs'> {
  @Field(() => String, about("The asset's code."))
  asset!: string;

  @Field(() => FamilyEnum, about('The family of options whose rules apply.'))
  family!: Family;

  @Field(() => String, optional('The future, security or index.'))
  underlying!: string | null;

  @Field(() => CycleEnum, about('How often such a series recurs.'))
  cycle!: Cycle;

  @Field(() => ExpiryType, about('Its last trading day.'))
  expiry!: Expiry;
}

@ObjectType(outcome("An asset's series, or why they cannot be told."))
export class SeriesResult extends Outcome {
  @Field(() => [SeriesType], about('The earliest first.'))
  series!: readonly Series[];
}

@ObjectType('ChainRow', plain('One line of an option board: the call and the put of one strike.'))
class ChainRowType implements ChainRow {
  @Field(() => DecimalScalar, about("In the units of the underlying's quote."))
  strike!: string;

  @Field(() => ContractType, optional('Null in a family that has no calls.'))
  call!: Contract | null;

  @Field(() => ContractType, optional('Null in a family that has no puts, such as IUSD2.'))
  put!: Contract | null;
}

@ObjectType(outcome("A series' option board, or why the strikes give none."))
export class ChainResult extends Outcome {
  @Field(() => [ChainRowType], about('The lowest strike first.'))
  rows!: readonly ChainRow[];
}
