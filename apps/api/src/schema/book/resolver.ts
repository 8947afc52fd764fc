import type { GraphQLResolveInfo } from 'graphql';
import { prepareBook } from 'kopeck/clearing';
import { Ctx, Info, Mutation, Resolver } from 'type-graphql';
import { sizesOfBook } from '../../limits/sizes';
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

@Resolver()
export class BookResolver {
  @Mutation(
    () => BookPayload,
    about(
      'Computes every amount that a book receives or pays over a period, and what stays open. A book is a set of positions and trades, with the prices that they need. Nothing is stored.',
    ),
  )
  clearBook(
    @PlainArg('input', () => BookInput, about('The period and its rows.')) input: BookInput,
    @Ctx() context: RequestContext,
    @Info() info: GraphQLResolveInfo,
  ): BookPayload {
    const book = prepareBook(input, context);
    if (!book.ok) return payloadOf<never, typeof NO_STATEMENT>(book, NO_STATEMENT);
    context.budget?.charge(info, sizesOfBook(book.value.size));
    return payloadOf(book.value.clear(), NO_STATEMENT);
  }
}
