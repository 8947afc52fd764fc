import { natureOf } from 'kopeck/internal/contracts';
import type { Holding } from '../read/holdings';
import type { FutureInstrument } from '../read/instrument';
import type { Clearing } from './clearing';
import { pricedAfterEnd, sharesLeftOut } from './ending-reasons';
import { type Ending, NOTHING_ENDS } from './walk-margin';

/** A future is margined on its last day at that day's settlement price, and then closes. */
export function futureEnding(
  { instrument, path }: Holding<FutureInstrument>,
  { book, market, report }: Clearing,
): Ending {
  const { contract, days } = instrument;
  return (date, held) => {
    if (date !== days.executionDay || held === 0) return NOTHING_ENDS;
    if (natureOf(contract, book.context.referenceData) === 'SHARE') {
      report.warn('RULE_ASSUMED', sharesLeftOut({ code: contract.code, date }), [...path, 'code']);
    }
    // The exchange's history has a row for the day after the last, but none beyond it.
    const later = days.calendar.next(days.calendar.next(date));
    const quote = market.pricesOf(instrument).on(later);
    if (quote) {
      report.warn('IMPLAUSIBLE', pricedAfterEnd({ code: contract.code, date, later }), quote.path);
    }
    return { at: 'settlementPrice', ended: held, exercised: 0 };
  };
}
