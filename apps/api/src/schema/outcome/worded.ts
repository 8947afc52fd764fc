import { OWN_TEXT, type Wording } from 'kopeck/internal/outcome';
import type { Detail } from 'kopeck/outcome';
import { Field, ObjectType } from 'type-graphql';
import { about, plain } from '../define';
import { DirectField } from '../direct-field';

const NO_DETAILS: readonly Detail[] = [];

@ObjectType(
  'Detail',
  plain('A value that a text speaks of, such as the code or the date of a missing price.'),
)
class DetailType implements Detail {
  @Field(
    () => String,
    about(
      'The name of the value, which is stable within a reason. A list repeats the name for each item. The values of a quoted sentence have dotted names, such as cause.date.',
    ),
  )
  name!: string;

  @Field(
    () => String,
    about('The same in every language: a date is YYYY-MM-DD, and a number has a decimal point.'),
  )
  value!: string;
}

/** What every sentence of the libs has besides its words. */
@ObjectType()
export abstract class Worded {
  @DirectField(
    () => String,
    about(
      'A stable name for this very sentence. With `details`, it lets a front end use its own words.',
    ),
    ({ reason }: Partial<Wording>) => reason ?? OWN_TEXT,
  )
  reason?: string;

  @DirectField(
    () => [DetailType],
    about('The values that the sentence speaks of.'),
    ({ details }: Partial<Wording>) => details ?? NO_DETAILS,
  )
  details?: readonly Detail[];
}
