import { decodeFuture } from 'kopeck/contracts';
import { Arg, Ctx, Query, Resolver } from 'type-graphql';
import type { RequestContext } from '../context';
import { AS_OF } from '../contracts/resolver';
import { about } from '../define';
import { outcomeOf } from '../outcome/payload';
import { DateScalar } from '../scalars';
import { FutureResult } from './types';

@Resolver()
export class FutureResolver {
  @Query(
    () => FutureResult,
    about("Tells what a future's code means. Perpetuals and calendar spreads are NOT_ALLOWED."),
  )
  decodeFuture(
    @Arg('code', () => String, about('Long or short, as people type it: Si-12.26 or SiZ6.'))
    code: string,
    @Arg('asOf', () => DateScalar, AS_OF) asOf: string | null | undefined,
    @Ctx() { today, referenceData }: RequestContext,
  ): FutureResult {
    const result = decodeFuture(code, { asOf, today, referenceData });
    return { future: result.ok ? result.value : null, ...outcomeOf(result) };
  }
}
