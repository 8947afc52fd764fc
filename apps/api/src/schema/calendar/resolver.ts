import { listDays } from 'kopeck/calendar';
import type { Exchange } from 'kopeck/contracts';
import { Arg, Ctx, Query, Resolver } from 'type-graphql';
import type { RequestContext } from '../context';
import { ExchangeEnum } from '../contracts/enums';
import { about } from '../define';
import { outcomeOf } from '../outcome/payload';
import { DateScalar } from '../scalars';
import { CalendarResult } from './types';

@Resolver()
export class CalendarResolver {
  @Query(() => CalendarResult, about("Tells an exchange's trading days."))
  calendar(
    @Arg('from', () => DateScalar, about('The first day.')) from: string,
    @Arg('to', () => DateScalar, about('The last day. The range may have up to 7,320 days.'))
    to: string,
    @Arg('exchange', () => ExchangeEnum, {
      ...about('The exchange whose calendar is wanted.'),
      defaultValue: 'MOEX',
    })
    exchange: Exchange,
    @Ctx() { referenceData }: RequestContext,
  ): CalendarResult {
    const result = listDays({ from, to }, referenceData.calendars[exchange]);
    return { days: result.ok ? result.value : [], ...outcomeOf(result) };
  }
}
