import { computeExercise } from 'kopeck/expiration';
import type { Step } from 'kopeck/formula';
import type { Obligation } from 'kopeck/obligation';
import { computePremium, computeVariationMargin } from 'kopeck/premium';
import { Arg, Ctx, FieldResolver, Mutation, Resolver, Root } from 'type-graphql';
import type { RequestContext } from '../context';
import { about } from '../define';
import { payloadOf } from '../outcome/payload';
import { ExerciseInput, PremiumInput, VariationMarginInput } from './inputs';
import { ExercisePayload, PremiumPayload, VariationMarginPayload } from './payloads';
import { ObligationType, StepType } from './types';

const NO_EXERCISE = {
  moneyness: null,
  exercised: null,
  lapsed: null,
  obligations: [],
  deliveries: [],
};

@Resolver(() => ObligationType)
export class ObligationResolver {
  @Mutation(
    () => PremiumPayload,
    about("Computes a trade's premium and its due date. Nothing is stored."),
  )
  computePremium(
    @Arg('input', () => PremiumInput, about('The trade.')) input: PremiumInput,
    @Ctx() context: RequestContext,
  ): PremiumPayload {
    return payloadOf(computePremium(input, context), { value: null, obligations: [] });
  }

  @Mutation(
    () => VariationMarginPayload,
    about("Computes a day's variation margin. Nothing is stored."),
  )
  computeVariationMargin(
    @Arg('input', () => VariationMarginInput, about('The position and its prices.'))
    input: VariationMarginInput,
    @Ctx() context: RequestContext,
  ): VariationMarginPayload {
    return payloadOf(computeVariationMargin(input, context), { obligations: [] });
  }

  @Mutation(
    () => ExercisePayload,
    about('Computes an expiry or an early exercise. Nothing is stored.'),
  )
  computeExercise(
    @Arg('input', () => ExerciseInput, about('The position and its prices.')) input: ExerciseInput,
    @Ctx() context: RequestContext,
  ): ExercisePayload {
    return payloadOf(computeExercise(input, context), NO_EXERCISE);
  }

  @FieldResolver(
    () => [StepType],
    about('The working, line by line, ending in the amount. It costs nothing unless asked for.'),
  )
  steps(@Root() obligation: Obligation): Step[] {
    return obligation.steps();
  }
}
