import type { Report } from 'kopeck/outcome';
import type { Market } from '../market/market';
import type { Book } from '../read/read-book';
import { Lifespans } from './lifespans';
import { MarginDays } from './margin-days';
import { MissingTerms } from './missing-terms';
import { NeededQuotes } from './needed-quotes';
import { Valuations } from './valuations';

/** What all the holdings of one book share while they are cleared. */
export interface Clearing {
  readonly book: Book;
  readonly market: Market;
  readonly quotes: NeededQuotes;
  readonly missingTerms: MissingTerms;
  readonly valuations: Valuations;
  readonly marginDays: MarginDays;
  readonly lifespans: Lifespans;
  /** The codes of the futures that anyone in the book holds, trades or may be delivered. */
  readonly futures: ReadonlySet<string>;
  readonly report: Report;
}

export function startClearing(
  book: Book,
  market: Market,
  maxValuations: number,
  report: Report,
): Clearing {
  const quotes = new NeededQuotes(market, book, report);
  const missingTerms = new MissingTerms(book.terms);
  const valuations = new Valuations(quotes, missingTerms, maxValuations, report);
  const futures = [...book.instruments].filter(({ kind }) => kind === 'FUTURE');
  return {
    book,
    market,
    quotes,
    missingTerms,
    valuations,
    marginDays: new MarginDays(book, market, valuations, report),
    lifespans: new Lifespans(book, market, report),
    futures: new Set(futures.map(({ identity }) => identity)),
    report,
  };
}

/** Reports what is only known to be missing, or to be harmless, once every holding is cleared. */
export function finishClearing({ missingTerms, quotes, report }: Clearing): void {
  missingTerms.reportTo(report);
  quotes.reportTheRest();
}
