import { Report, type Result, success } from 'kopeck/outcome';
import type { BookContext, BookInput } from './book';
import { type Cleared, clearPortfolio } from './clear/clear-portfolio';
import { finishClearing, startClearing } from './clear/clearing';
import { checkLimit, checkRows, limitsOf } from './limits';
import { Market } from './market/market';
import { type Book, readBook } from './read/read-book';
import { type BookSize, sizeOf } from './read/size';
import { Ledger } from './statement/ledger';
import type { Statement } from './statement/statement';

/** A book whose rows have been netted, for a caller that wants to know its size before clearing. */
export interface PreparedBook {
  readonly size: BookSize;
  /** Bad rows are reported here, together with whatever is missing. */
  readonly clear: () => Result<Statement>;
}

/** Clears a book over a period. Incomplete input gives no statement, but all that is wrong with it. */
export function clearBook(input: BookInput, context: BookContext = {}): Result<Statement> {
  const book = prepareBook(input, context);
  return book.ok ? book.value.clear() : book;
}

/** The first half of `clearBook`. It fails only on a bad period or a limit. */
export function prepareBook(input: BookInput, context: BookContext = {}): Result<PreparedBook> {
  const staged = stageBook(input, context);
  if (!staged.ok) return staged;
  const { size, clear, report } = staged.value;
  return success({ size, clear: () => report.finish(clear().statement) });
}

export interface StagedBook {
  readonly book: Book;
  readonly size: BookSize;
  readonly report: Report;
  /** The statement is whole only if the report has no errors. */
  readonly clear: (hear?: (cleared: Cleared) => void) => { statement: Statement; market: Market };
}

/** Runs the stages in turn: read, market, clear, statement. */
export function stageBook(input: BookInput, context: BookContext): Result<StagedBook> {
  const limits = limitsOf(context);
  const tooManyRows = checkRows(input, limits);
  if (tooManyRows) return tooManyRows;
  const report = new Report();
  const book = readBook(input, context, report);
  if (!book) return report.fail();
  const size = sizeOf(book);
  const tooManyDays = checkLimit('POSITION_DAYS', size.positionDays, limits.positionDays);
  if (tooManyDays) return tooManyDays;

  const clear: StagedBook['clear'] = (hear) => {
    const market = Market.read(input, book, report);
    const clearing = startClearing(book, market, limits.valuations, report);
    const ledger = new Ledger();
    const total = book.portfolios.reduce((count, { holdings }) => count + holdings.length, 0);
    let done = 0;
    for (const portfolio of book.portfolios) {
      const cleared = clearPortfolio(portfolio, clearing);
      // Once the book has failed, the rest is walked only to learn what else it lacks.
      if (!report.hasErrors) {
        ledger.post(portfolio.owner, cleared);
        hear?.(cleared);
      }
      done += portfolio.holdings.length;
      context.onProgress?.(done, total);
    }
    finishClearing(clearing);
    return { statement: ledger.statement(), market };
  };
  return success({ book, size, report, clear });
}
