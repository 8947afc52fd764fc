import type { GraphQLResolveInfo } from 'graphql';
import type { OptionType } from 'kopeck/code-grammar';
import {
  type Contract,
  listChain,
  listOptions,
  listSeries,
  rulesOf,
  type Series,
} from 'kopeck/contracts';
import { Arg, Ctx, FieldResolver, Info, Query, Resolver, Root } from 'type-graphql';
import { refusalOf } from '../../limits/refusal';
import type { RequestContext } from '../context';
import { OptionTypeEnum } from '../contracts/enums';
import { ContractType } from '../contracts/types';
import { about, optional } from '../define';
import { outcomeOf } from '../outcome/payload';
import { ChainResult, SeriesInput, SeriesResult, SeriesType, StrikeRangeInput } from './types';

const STRIKES = optional(
  'The strikes to list. It is required, except for zero-strike options, which ignore it.',
);

@Resolver(() => SeriesType)
export class SeriesResolver {
  @Query(
    () => SeriesResult,
    about(
      "Lists an asset's series. A series is all of its options that end on one day. The list follows the exchange's rules, and the exchange may not have opened every series in it.",
    ),
  )
  series(
    @Arg('input', () => SeriesInput, about('The asset and the range of dates.')) input: SeriesInput,
    @Ctx() context: RequestContext,
    @Info() info: GraphQLResolveInfo,
  ): SeriesResult {
    const result = listSeries(input, context);
    const series = result.ok ? result.value : [];
    const zeroStrikeTypes = series[0] && rulesOf(series[0].family).zeroStrikeTypes;
    context.budget?.charge(info, {
      'SeriesResult.series': series.length,
      ...(zeroStrikeTypes && { 'Series.options': zeroStrikeTypes.length }),
    });
    return { series, ...outcomeOf(result, 'input') };
  }

  @FieldResolver(
    () => [ContractType],
    about(
      "The series' options in order of strike, each call before its put. Bad or missing strikes are a GraphQL error, as a list has no room for problems. `chain` gives them as data.",
    ),
  )
  options(
    @Root() series: Series,
    @Arg('strikes', () => StrikeRangeInput, STRIKES)
    strikes: StrikeRangeInput | null | undefined,
    @Arg('type', () => OptionTypeEnum, optional('Keeps only calls or only puts.'))
    type: OptionType | null | undefined,
    @Ctx() context: RequestContext,
  ): Contract[] {
    const result = listOptions(series, { strikes, type }, context);
    if (!result.ok) throw refusalOf(result);
    return result.value;
  }

  @FieldResolver(
    () => ChainResult,
    about(
      "The series' option board: calls and puts paired by strike, with bad strikes as problems.",
    ),
  )
  chain(
    @Root() series: Series,
    @Arg('strikes', () => StrikeRangeInput, STRIKES) strikes: StrikeRangeInput | null | undefined,
    @Ctx() context: RequestContext,
  ): ChainResult {
    const result = listChain(series, { strikes }, context);
    return { rows: result.ok ? result.value : [], ...outcomeOf(result) };
  }
}
