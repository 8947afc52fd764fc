import type { GraphQLResolveInfo } from 'graphql';
import { type BookSize, prepareBook } from 'kopeck/clearing';
import { Ctx, Info, Mutation, Resolver } from 'type-graphql';
import type { Sizes } from '../../limits/tariffs';
import type { RequestContext } from '../context';
import { about } from '../define';
import { payloadOf } from '../outcome/payload';
import { PlainArg } from '../plain-arg';
import { BookInput } from './inputs';
import { BookPayload } from './types';

const NO_STATEMENT = {
  obligations: [],
  futureMargins: [],
  totals: [],
  deliveries: [],
  positions: [],
};

export function sizesOf(size: BookSize): Sizes {
  const { positionDays, futureDays, ownerDays, holdings, trades, instructions, nameLength } = size;
  // W, k, the closing price, the carried position's two lines and the sum, then two for each trade
  // and three for each exercise.
  const stepsPerDay = (days: number): number =>
    6 + (2 * trades + 3 * (instructions + holdings)) / Math.max(1, days);
  return {
    positionDays,
    nameLength,
    'BookPayload.obligations': positionDays - futureDays,
    'BookPayload.futureMargins': futureDays,
    'Obligation.steps': stepsPerDay(positionDays - futureDays),
    'FutureMargin.steps': stepsPerDay(futureDays),
    'BookPayload.totals': ownerDays,
    'BookPayload.deliveries': holdings + instructions,
    'BookPayload.positions': holdings,
  };
}

@Resolver()
export class BookResolver {
  @Mutation(
    () => BookPayload,
    about(
      'Computes every obligation of a book over a period, and what stays open. Nothing is stored.',
    ),
  )
  clearBook(
    @PlainArg('input', () => BookInput, about('The period and its rows.')) input: BookInput,
    @Ctx() context: RequestContext,
    @Info() info: GraphQLResolveInfo,
  ): BookPayload {
    const book = prepareBook(input, context);
    if (!book.ok) return payloadOf<never, typeof NO_STATEMENT>(book, NO_STATEMENT);
    context.budget?.charge(info, sizesOf(book.value.size));
    return payloadOf(book.value.clear(), NO_STATEMENT);
  }
}
