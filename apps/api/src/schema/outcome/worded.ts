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
      'Stable within a reason. A list repeats the name for each item, and the values of a quoted text have dotted names.',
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
    about('A stable name for this very sentence, by which a front end can word it in its own way.'),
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
