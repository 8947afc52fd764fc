import type { PlainDate } from 'kopeck/calendar';
import type { Holding } from '../read/holdings';
import type { Clearing } from './clearing';
import { factorLeavesFraction } from './ending-reasons';
import { afterTrades, NO_TRADES } from './positions';

/** Takes a position to the start of a day. Call it with days in order. */
type SplitUpTo = (date: PlainDate, quantity: number) => number;

/**
 * Receipts, 5.2.3: the exchange can change the number of open positions. A factor dated on a closed
 * day waits for the next trading day, so that no cut of a period falls between the two.
 */
export function splitsOf(holding: Holding, { book, report }: Clearing): SplitUpTo {
  const { owner, instrument } = holding;
  const { contract, history, days } = instrument;
  const waiting = history.factors
    .map(({ from, factor }) => ({ date: days.calendar.nextOrSame(from), factor }))
    .filter(({ date }) => date >= book.period.from);

  return (day, carried) => {
    let quantity = carried;
    for (let split = waiting[0]; split && split.date <= day; split = waiting[0]) {
      waiting.shift();
      const product = split.factor.times(quantity);
      if (!product.isInteger()) {
        const path = book.terms.pathOf(contract, 'positionFactor') ?? [...holding.path, 'quantity'];
        const values = { ...split, account: owner.account, code: contract.code, quantity };
        report.error('INVALID_INPUT', path, factorLeavesFraction(values));
      }
      quantity = afterTrades(product.ceil().toNumber(), NO_TRADES, holding, report);
    }
    return quantity;
  };
}
