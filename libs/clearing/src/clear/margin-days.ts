import { addDays, type PlainDate } from 'kopeck/calendar';
import type { Figure } from 'kopeck/formula';
import { warnIfEarlyMargin } from 'kopeck/internal/premium';
import type { Valuation } from 'kopeck/obligation';
import type { Report } from 'kopeck/outcome';
import { Margining, warnIfEditionBorrowed } from 'kopeck/premium';
import { obtain } from '../keyed';
import type { Market } from '../market/market';
import type { Marked } from '../read/instrument';
import type { Book } from '../read/read-book';
import { farFrom, type PriceTest } from './doubt-moves';
import type { MarginedDay } from './margin-working';
import type { Valuations } from './valuations';

/** One day of a contract that is marked to market. */
export interface MarginDay {
  readonly next: PlainDate;
  /** Undefined when a term or the rate is missing. */
  readonly valued: MarginedDay | undefined;
  /** The day's settlement price, if it can be read. */
  readonly price: Figure | undefined;
  /** With that price, tells those that are unlikely to have moved to it. */
  readonly isFar: PriceTest | undefined;
  /** Set once a holding has needed that price, and what is wrong with it has been reported. */
  isPriceChecked: boolean;
}

export interface ContractMarginDays {
  /** The contract's first day in the period, or just after it if the period has none. */
  readonly first: PlainDate;
  readonly on: (date: PlainDate) => MarginDay;
}

/** Works out each day of each contract once, for all who hold it. */
export class MarginDays {
  private readonly known = new Map<Marked, ContractMarginDays>();
  private readonly marginings = new Map<Valuation, Margining>();

  constructor(
    private readonly book: Book,
    private readonly market: Market,
    private readonly valuations: Valuations,
    private readonly report: Report,
  ) {}

  of(instrument: Marked): ContractMarginDays {
    return obtain(this.known, instrument, ({ contract, rules, days }) => {
      warnIfEditionBorrowed(this.book.edition, contract, rules, this.report);
      const byDate = new Map<PlainDate, MarginDay>();
      const open = (date: PlainDate): MarginDay => {
        const price = this.market.pricesOf(instrument).on(date)?.value;
        return {
          next: days.next(date),
          valued: this.value(instrument, date),
          price,
          isFar: price && farFrom(price.value, instrument.history.on(date)),
          isPriceChecked: false,
        };
      };
      return {
        first: days.next(addDays(this.book.period.from, -1)),
        on: (date) => obtain(byDate, date, open),
      };
    });
  }

  private value({ history, rules, days }: Marked, date: PlainDate): MarginedDay | undefined {
    warnIfEarlyMargin(date, ['from'], this.report);
    const contract = history.on(date);
    const valuation = this.valuations.of(contract, date);
    const dueDate = days.dueDate(date);
    if (!valuation) return undefined;
    const { edition } = this.book;
    const margining = obtain(
      this.marginings,
      valuation,
      () => new Margining(valuation, rules, edition),
    );
    const worthOf = this.valuations.worthBy(margining.worthOf);
    return { contract, date, dueDate, currency: valuation.currency, valuation, worthOf, margining };
  }
}
