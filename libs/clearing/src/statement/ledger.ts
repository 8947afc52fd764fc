import type { PlainDate } from 'kopeck/calendar';
import type { Currency } from 'kopeck/contracts';
import type { Delivery } from 'kopeck/expiration';
import type { Figure } from 'kopeck/formula';
import { Obligation, type Occasion } from 'kopeck/obligation';
import type { Cleared } from '../clear/clear-portfolio';
import type { Working } from '../clear/working';
import { compareText, inKeyOrder, obtain } from '../keyed';
import type { Owner } from '../read/holdings';
import { isOption } from '../read/instrument';
import { ExplainedFutureMargin, type FutureMargin } from './future-margin';
import { formatKopecks, kopecksOf } from './kopecks';
import type { Position, Statement, Total } from './statement';

const newList = <T>(): T[] => [];
const newSums = (): Map<PlainDate, bigint> => new Map();

/**
 * The last stage: collects a statement. Owners must be posted in order: filed by date, their entries
 * are then in the statement's order with no sorting.
 */
export class Ledger {
  private readonly obligations = new Map<PlainDate, Obligation[]>();
  private readonly futureMargins = new Map<PlainDate, FutureMargin[]>();
  private readonly deliveries = new Map<PlainDate, Delivery[]>();
  private readonly totals = new Map<PlainDate, Total[]>();
  private readonly positions: Position[] = [];

  post(owner: Owner, { workings, deliveries, positions }: Cleared): void {
    const sums = new Map<Currency, Map<PlainDate, bigint>>();
    for (const working of workings) {
      const kopecks = working.kopecks();
      if (kopecks === 0n) continue;
      this.enter(owner, working, kopecks);
      const { currency, dueDate } = working.day;
      const byDay = obtain(sums, currency, newSums);
      byDay.set(dueDate, (byDay.get(dueDate) ?? 0n) + kopecks);
    }
    const { account, client } = owner;
    for (const currency of [...sums.keys()].sort()) {
      for (const [dueDate, sum] of sums.get(currency) ?? []) {
        const total = { dueDate, account, client, amount: formatKopecks(sum), currency };
        obtain(this.totals, dueDate, newList<Total>).push(total);
      }
    }
    for (const { delivery } of deliveries) {
      obtain(this.deliveries, delivery.date, newList<Delivery>).push(delivery);
    }
    for (const position of positions.toSorted((a, b) => compareText(a.code, b.code))) {
      this.positions.push(position);
    }
  }

  statement(): Statement {
    return {
      obligations: inDateOrder(this.obligations),
      futureMargins: inDateOrder(this.futureMargins),
      totals: inDateOrder(this.totals),
      deliveries: inDateOrder(this.deliveries),
      positions: this.positions,
    };
  }

  private enter(owner: Owner, working: Working, kopecks: bigint): void {
    const { contract, date, dueDate, currency } = working.day;
    const amount = formatKopecks(kopecks);
    const explain = explainerOf(working);
    if (isOption(contract)) {
      const obligation = new Obligation(
        working.kind,
        working.day as Occasion,
        amount,
        owner,
        explain,
      );
      obtain(this.obligations, date, newList<Obligation>).push(obligation);
    } else {
      const { account, client } = owner;
      obtain(this.futureMargins, date, newList<FutureMargin>).push(
        new ExplainedFutureMargin(
          contract,
          account,
          client,
          date,
          dueDate,
          amount,
          currency,
          explain,
        ),
      );
    }
  }
}

/** Steps are worked out only when asked for, and must end in the amount that was posted. */
function explainerOf(working: Working): () => Figure {
  return () => {
    const figure = working.figure();
    if (kopecksOf(figure) === working.kopecks()) return figure;
    throw new Error(`The steps of an amount on ${working.day.date} do not end in it.`);
  };
}

function inDateOrder<T>(byDate: ReadonlyMap<PlainDate, T[]>): T[] {
  return ([] as T[]).concat(...inKeyOrder(byDate));
}
