import { natureOf } from 'kopeck/internal/contracts';
import type { Holding } from '../read/holdings';
import type { FutureInstrument } from '../read/instrument';
import type { Clearing } from './clearing';
import { sharesLeftOut } from './ending-reasons';
import { type Ending, NOTHING_ENDS } from './walk-margin';

/** A future is margined on its last day at that day's settlement price, and then closes. */
export function futureEnding(
  { instrument: { contract, days }, path }: Holding<FutureInstrument>,
  { book, report }: Clearing,
): Ending {
  return (date, held) => {
    if (date !== days.executionDay || held === 0) return NOTHING_ENDS;
    if (natureOf(contract, book.context.referenceData) === 'SHARE') {
      report.warn('RULE_ASSUMED', sharesLeftOut({ code: contract.code, date }), [...path, 'code']);
    }
    return { at: 'settlementPrice', ended: held, exercised: 0 };
  };
}
