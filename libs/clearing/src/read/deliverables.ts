import type { PlainDate } from 'kopeck/calendar';
import type { Result } from 'kopeck/outcome';
import { obtain } from '../keyed';
import type { Holding, Portfolio } from './holdings';
import type { FutureInstrument, MarginedOption } from './instrument';
import type { Instruments } from './instruments';

/** The future that an option delivers on a day. Undefined when its code does not tell. */
export type FutureOf = (
  option: MarginedOption,
  date: PlainDate,
) => Result<FutureInstrument> | undefined;

export function futuresBy(instruments: Instruments): FutureOf {
  return ({ history }, date) => {
    const { underlying } = history.on(date);
    return underlying === null
      ? undefined
      : (instruments.resolve(underlying, date) as Result<FutureInstrument>);
  };
}

/** The futures that an owner's options may deliver in the period, each with its earliest day. */
export function deliverablesOf(
  { holdings }: Portfolio,
  periodEnd: PlainDate,
  futureOf: FutureOf,
): Map<FutureInstrument, PlainDate> {
  const earliest = new Map<FutureInstrument, PlainDate>();
  for (const holding of holdings) {
    const { instrument } = holding;
    if (instrument.kind !== 'MARGINED') continue;
    for (const date of exerciseDaysOf(holding, periodEnd)) {
      const future = futureOf(instrument, date);
      if (future?.ok && date < obtain(earliest, future.value, () => date)) {
        earliest.set(future.value, date);
      }
    }
  }
  return earliest;
}

function exerciseDaysOf({ instrument, activities }: Holding, periodEnd: PlainDate): PlainDate[] {
  const { executionDay } = instrument.days;
  const days = activities.filter(({ instructions }) => instructions).map(({ date }) => date);
  return executionDay && executionDay <= periodEnd ? [...days, executionDay] : days;
}
