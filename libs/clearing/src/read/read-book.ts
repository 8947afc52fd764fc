import { parsePeriod, type Period } from 'kopeck/calendar';
import type { Context } from 'kopeck/contracts';
import type { Report } from 'kopeck/outcome';
import { type MarginEdition, readEdition } from 'kopeck/premium';
import type { BookInput } from '../book';
import { checkRows } from './check-rows';
import { Dates } from './dates';
import { deliverablesOf, type FutureOf, futuresBy } from './deliverables';
import type { Instrument } from './instrument';
import { Instruments } from './instruments';
import { namedContractsOf } from './named-contracts';
import { Prices } from './prices';
import { type Readers, readHoldings, type ReadHoldings } from './read-holdings';
import { BookTerms } from './terms/book-terms';
import { checkTerms } from './terms/check-terms';
import { readTermRows } from './terms/read-terms';

/** A book's own rows, read and netted. Rows that were refused are left out. */
export interface Book extends ReadHoldings {
  readonly period: Period;
  readonly edition: MarginEdition;
  /** All that is held or traded, and the futures that deliveries may add. */
  readonly instruments: ReadonlySet<Instrument>;
  /** Set when a delivered future joins the book. */
  readonly futureOf: FutureOf | undefined;
  readonly terms: BookTerms;
  readonly readers: Readers;
  readonly context: Context;
}

/** The first stage. Only a bad period leaves nothing to go on with. */
export function readBook(input: BookInput, context: Context, report: Report): Book | undefined {
  const period = report.take(parsePeriod(input));
  const edition = readEdition(input.edition, report);
  if (!period) return undefined;

  const dates = new Dates();
  const named = namedContractsOf(input, period.from, dates, context);
  const termRows = readTermRows(input.terms ?? [], period.from, context, report);
  const terms = new BookTerms(termRows, named, context, report);
  const readers = {
    dates,
    instruments: new Instruments(terms, named, context, report),
    prices: new Prices(context),
  };
  const { portfolios, openingPrices } = readHoldings(input, period, readers, report);
  const futureOf = input.marginDeliveries ? futuresBy(readers.instruments) : undefined;

  const instruments = new Set<Instrument>();
  for (const portfolio of portfolios) {
    for (const { instrument } of portfolio.holdings) instruments.add(instrument);
    if (!futureOf) continue;
    for (const [future] of deliverablesOf(portfolio, period.to, futureOf)) instruments.add(future);
  }
  checkRows(portfolios, input.trades ?? [], report);
  checkTerms({ terms, named, instruments, periodStart: period.from, context }, report);
  return {
    period,
    edition,
    portfolios,
    openingPrices,
    instruments,
    futureOf,
    terms,
    readers,
    context,
  };
}
