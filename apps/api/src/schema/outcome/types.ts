import {
  messageOf,
  type Problem,
  type ProblemCode,
  type Warning,
  type WarningCode,
} from 'kopeck/outcome';
import { Field, InterfaceType, ObjectType } from 'type-graphql';
import { about, enumOf, plain } from '../define';
import { DirectField, TextField } from '../direct-field';
import { Worded } from './worded';

const ProblemCodeEnum = enumOf<ProblemCode>('ProblemCode', 'The kind of a problem.', {
  INVALID_CODE:
    'The text is not the code of an option or a future, or names a day that does not exist.',
  INVALID_INPUT: 'A value is malformed, out of range, or contradicts another.',
  UNKNOWN_ASSET: 'The asset or its short code is not in the reference data.',
  MISSING_TERMS:
    'The price step, its value or Lot_Coeff is needed and is not known. Give it in `terms`.',
  MISSING_PRICE: 'A settlement, reference or underlying price is needed.',
  MISSING_RATE: "The step's value is in another currency, and the day's rate is needed.",
  EXPIRY_UNKNOWN: 'The last trading day is unknown or only estimated. Give it in `terms`.',
  NOT_A_TRADING_DAY: 'The exchange was closed on the date.',
  CONTRACT_EXPIRED: "The date is past the contract's last trading day.",
  NOT_ALLOWED:
    'This cannot be done with such a contract, as with an early exercise of a European option.',
  LIMIT_EXCEEDED: 'The request is larger than a stated limit.',
});

const WarningCodeEnum = enumOf<WarningCode>('WarningCode', 'The kind of a warning.', {
  INPUT_NORMALIZED: 'The input was tidied, or a weekend trade was moved to its trading day.',
  YEAR_ASSUMED:
    "A short code's one-digit year was read as three or more years from the date given, or from today.",
  AMBIGUOUS_FORMAT:
    'The code fits both twelve-character formats, and the message says which was taken.',
  AMBIGUOUS_WEEK: "Another way of counting the month's weeks gives a different date.",
  CALENDAR_PROJECTED: 'The answer rests on trading days that the exchange has not published.',
  RULE_ASSUMED: 'The specifications leave the case open, and the message says what was assumed.',
  OFF_TICK: "A trade's price is not a multiple of the price step.",
  IMPLAUSIBLE: 'The input was used as given, but is probably not what was meant.',
  NOT_COMPARED: 'A reconciliation left some amounts or figures out, and the message says which.',
});

@ObjectType('Problem', plain('A reason why there is no answer.'))
class ProblemType extends Worded implements Problem {
  @Field(() => ProblemCodeEnum, about('The broad kind, for a program to branch on.'))
  code!: ProblemCode;

  @TextField('The cause and the fix. Its wording may change.', messageOf)
  message!: string;

  @Field(
    () => [String],
    about(
      'The place of the fault in the arguments, such as ["input", "trades", "3", "price"]. Lists are counted from zero.',
    ),
  )
  path!: readonly string[];
}

@ObjectType(
  'Warning',
  plain('Something that the answer assumes or doubts. Show it beside the answer.'),
)
class WarningType extends Worded implements Warning {
  @Field(() => WarningCodeEnum, about('The broad kind, for a program to branch on.'))
  code!: WarningCode;

  @TextField('What was assumed or doubted. Its wording may change.', messageOf)
  message!: string;

  @DirectField(
    () => [String],
    about(
      "The first place in the arguments that gave rise to it, written as a problem's `path` is.",
    ),
    ({ path }: Warning) => path ?? [],
  )
  path?: readonly string[];
}

@InterfaceType(
  about(
    'What every result has. Always select `errors`: if it has an entry, there is no answer, and every other field but `warnings` is null, empty or zero.',
  ),
)
export abstract class Outcome {
  @Field(() => [ProblemType], {
    ...about('Everything that is wrong with the input.'),
    simple: true,
  })
  errors!: readonly Problem[];

  @Field(() => [WarningType], {
    ...about('What the answer assumes or doubts. Each thing is said once.'),
    simple: true,
  })
  warnings!: readonly Warning[];
}

/** The options of an object type that is an outcome. */
export function outcome(
  description: string,
): ReturnType<typeof plain> & { implements: typeof Outcome } {
  return { ...plain(description), implements: Outcome };
}
