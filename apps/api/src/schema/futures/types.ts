import type { Expiry, Future, Segment, Terms } from 'kopeck/contracts';
import { describeFuture, segmentsOfFuture, shortSegmentsOfFuture } from 'kopeck/internal/contracts';
import { Field, ObjectType } from 'type-graphql';
import { TermsType } from '../contracts/terms';
import { ExpiryType, SegmentType } from '../contracts/types';
import { about, optional, plain } from '../define';
import { DirectField, TextField } from '../direct-field';
import { Outcome, outcome } from '../outcome/types';

@ObjectType('Future', plain('A future, as its code and the reference data describe it.'))
export class FutureType implements Omit<Future, 'knownTerms'> {
  @Field(() => String, about('The long code, whatever was typed: RTS-12.26.'))
  code!: string;

  @Field(
    () => String,
    optional('The code of terminals and statements: RIZ6. Null if none is known.'),
  )
  shortCode!: string | null;

  @Field(() => String, about("The asset's code, with no month: RTS, Si or SBRF."))
  asset!: string;

  @Field(() => ExpiryType, about('Its last trading day.'))
  expiry!: Expiry;

  @Field(
    () => TermsType,
    optional(
      'The price step and what it is worth. Null if Kopeck does not know both: a computation then needs them in its `terms`.',
    ),
  )
  terms!: Terms | null;

  @DirectField(
    () => [SegmentType],
    about('The parts of `code`, from left to right.'),
    segmentsOfFuture,
  )
  segments?: Segment[];

  @DirectField(
    () => [SegmentType],
    about('The parts of `shortCode`. Empty if there is none.'),
    shortSegmentsOfFuture,
  )
  shortSegments?: Segment[];

  @TextField('The future in words.', describeFuture)
  description?: string;
}

@ObjectType(outcome('A future, or why there is none.'))
export class FutureResult extends Outcome {
  @Field(() => FutureType, optional('The answer. Null if there are errors.'))
  future!: Future | null;
}
