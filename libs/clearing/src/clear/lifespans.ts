import type { PlainDate } from 'kopeck/calendar';
import type { Report } from 'kopeck/outcome';
import { obtain } from '../keyed';
import type { Market } from '../market/market';
import type { Holding } from '../read/holdings';
import type { Instrument } from '../read/instrument';
import type { Book } from '../read/read-book';
import { carriedNearEnd, expiryNotFirm, pricesStop } from './ending-reasons';

/** Tells whether a contract with no firm last trading day is sure to be alive on a day. */
export class Lifespans {
  private lastTrades?: Map<Instrument, PlainDate>;
  private readonly lastSeen = new Map<Instrument, PlainDate | undefined>();

  constructor(
    private readonly book: Book,
    private readonly market: Market,
    private readonly report: Report,
  ) {}

  /** Whether a day with `held` contracts at its close can be cleared. If not, that is reported. */
  require({ instrument, path }: Holding, date: PlainDate, held: number): boolean {
    const { days, kind, contract } = instrument;
    const { mayEndFrom } = days;
    if (days.haltedDay && date >= days.haltedDay) {
      days.requireLastTradingDay([...path, 'code']);
      return false;
    }
    if (!mayEndFrom || date < mayEndFrom) return true;

    // A future's last day has the same margin as any other. An option's has not.
    const isFuture = kind === 'FUTURE';
    if (isFuture && (held === 0 || this.market.pricesOf(instrument).on(date))) return true;
    if (date < (this.lastSeenOf(instrument) ?? date)) return true;
    const values = {
      code: contract.code,
      date,
      estimate: contract.expiry.date ? [contract.expiry.date] : [],
    };
    this.report.error(
      'EXPIRY_UNKNOWN',
      [...path, 'code'],
      (isFuture ? pricesStop : expiryNotFirm)(values),
    );
    return false;
  }

  /** For a position that is open as the period ends. */
  requireCarried(holding: Holding): void {
    const { from, to } = this.book.period;
    const { days, kind, contract } = holding.instrument;
    const { mayEndFrom } = days;
    if (days.haltedDay && days.haltedDay <= to) this.require(holding, to, 1);
    if (!mayEndFrom || to < mayEndFrom) return;

    // A period with no trading day has no day that could be the contract's last.
    if (days.calendar.nextOrSame(from) > to) return;
    const date = days.calendar.previousOrSame(to);
    if (kind !== 'FUTURE') {
      this.require(holding, date, 1);
    } else if (date >= (this.lastSeenOf(holding.instrument) ?? date)) {
      this.report.warn('RULE_ASSUMED', carriedNearEnd(contract), [...holding.path, 'code']);
    }
  }

  /** The latest day on which anyone in the book traded the contract, or that has a price for it. */
  private lastSeenOf(instrument: Instrument): PlainDate | undefined {
    return obtain(this.lastSeen, instrument, () => {
      const quotes = this.market.pricesOf(instrument);
      const priced = quotes.days.filter((date) => quotes.on(date)?.value);
      const traded = (this.lastTrades ??= lastTradesOf(this.book)).get(instrument);
      return [...priced, ...(traded ? [traded] : [])].sort().at(-1);
    });
  }
}

function lastTradesOf({ portfolios }: Book): Map<Instrument, PlainDate> {
  const last = new Map<Instrument, PlainDate>();
  for (const { instrument, activities } of portfolios.flatMap(({ holdings }) => holdings)) {
    const date = activities.findLast(({ trades }) => trades.length > 0)?.date;
    if (date && date >= (last.get(instrument) ?? date)) last.set(instrument, date);
  }
  return last;
}
