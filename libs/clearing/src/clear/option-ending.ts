import {
  deliveryOf,
  exercisedAtExpiry,
  gainOf,
  moneynessOf,
  warnIfExerciseAssumed,
} from 'kopeck/expiration';
import { futureUnknown } from 'kopeck/internal/expiration';
import type { Holding } from '../read/holdings';
import type { MarginedOption } from '../read/instrument';
import type { Cleared } from './clear-portfolio';
import type { Clearing } from './clearing';
import { electionsOf } from './instructions';
import type { Close } from './margin-working';
import { type Ending, NOTHING_ENDS } from './walk-margin';

const FLAT_ON_LAST_DAY: Close = { at: 'flatPrice', ended: 0, exercised: 0 };

/** A margined option goes to zero when it is exercised or lapses, and an exercise delivers futures. */
export function optionEnding(
  holding: Holding<MarginedOption>,
  clearing: Clearing,
  cleared: Cleared,
): Ending {
  const { owner, instrument, path } = holding;
  const { history, rules, days } = instrument;
  const { book, quotes, marginDays, report } = clearing;

  return (date, held, activity) => {
    const isLastDay = date === days.executionDay;
    if (!isLastDay && !activity?.instructions) return NOTHING_ENDS;
    const elections = electionsOf(holding, date, held, book.period, report);
    let count = elections.assigned ?? elections.demanded ?? 0;
    if (held === 0) return isLastDay ? FLAT_ON_LAST_DAY : NOTHING_ENDS;
    if (count === 0 && !isLastDay) return NOTHING_ENDS;

    warnIfExerciseAssumed(rules, report);
    const contract = history.on(date);
    if (contract.underlying === null) {
      report.error('MISSING_TERMS', [...path, 'code'], futureUnknown(contract));
    }
    const futurePrice = quotes.underlyingPrice(instrument, contract, date);
    if (isLastDay && futurePrice) {
      const moneyness = moneynessOf(gainOf(contract, futurePrice));
      count = exercisedAtExpiry(contract, held, moneyness, elections, report, path);
    }

    const exercised = count === 0 ? 0 : Math.sign(held) * count;
    const valuation = marginDays.of(instrument).on(date).valued?.valuation;
    if (valuation && exercised !== 0) {
      const exercise = { contract, rules, date, exercised, futurePrice, valuation };
      cleared.deliveries.push({ holding, delivery: deliveryOf(exercise, owner) });
    }
    // When every contract ends, all go straight to zero and the settlement price plays no part.
    if (exercised === held) return { at: 'finalPrice', ended: held, exercised, futurePrice };
    return isLastDay
      ? { at: 'lapsePrice', ended: held, exercised, futurePrice }
      : { at: 'settlementPrice', ended: exercised, exercised, futurePrice };
  };
}
