import type { GraphQLResolveInfo } from 'graphql';
import { prepareReconciliation } from 'kopeck/internal/reconciliation';
import { Ctx, Info, Mutation, Resolver } from 'type-graphql';
import { sizesOfBook } from '../../limits/sizes';
import type { RequestContext } from '../context';
import { about } from '../define';
import { payloadOf } from '../outcome/payload';
import { PlainArg } from '../plain-arg';
import { ReconcileInput } from './inputs';
import { ReconcilePayload } from './types';

const NOTHING_COMPARED = { matched: 0, differences: [] };

@Resolver()
export class ReconciliationResolver {
  @Mutation(
    () => ReconcilePayload,
    about(
      "Compares a broker's figures with a book's, and names the causes of each difference. Nothing is stored.",
    ),
  )
  reconcile(
    @PlainArg('input', () => ReconcileInput, about('The book and the figures.'))
    input: ReconcileInput,
    @Ctx() context: RequestContext,
    @Info() info: GraphQLResolveInfo,
  ): ReconcilePayload {
    const prepared = prepareReconciliation(input, context);
    if (!prepared.ok) return payloadOf<never, typeof NOTHING_COMPARED>(prepared, NOTHING_COMPARED);
    context.budget?.charge(info, sizesOfBook(prepared.value.size));
    return payloadOf(prepared.value.reconcile(), NOTHING_COMPARED);
  }
}
