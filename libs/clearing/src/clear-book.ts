import { parsePeriod } from 'kopeck/calendar';
import type { Context } from 'kopeck/contracts';
import { Report, type Result, success } from 'kopeck/outcome';
import { readEdition } from 'kopeck/premium';
import type { BookInput, Statement } from './book';
import { BookTerms } from './book-terms';
import { Cells } from './cells';
import { clearMargined } from './clear-margined';
import { clearUpfront } from './clear-upfront';
import { Instruments } from './instruments';
import { Ledger } from './ledger';
import { checkPositionDays, checkRows } from './limits';
import { Market } from './market';
import { MissingTerms } from './missing-terms';
import { HoldingsReader } from './read-holdings';
import { Sessions } from './sessions';
import { type BookSize, sizeOf } from './size';

/** A book whose rows have been netted, for a caller that wants to know its size before clearing. */
export interface PreparedBook {
  readonly size: BookSize;
  /** Bad rows are reported here, together with whatever is missing. */
  readonly clear: () => Result<Statement>;
}

/** Clears a book over a period. Incomplete input gives no statement, but all that is wrong with it. */
export function clearBook(input: BookInput, context: Context = {}): Result<Statement> {
  const book = prepareBook(input, context);
  return book.ok ? book.value.clear() : book;
}

/** The first half of `clearBook`. It fails only on a bad period or a limit. */
export function prepareBook(input: BookInput, context: Context = {}): Result<PreparedBook> {
  const tooManyRows = checkRows(input);
  if (tooManyRows) return tooManyRows;
  const report = new Report();
  const period = report.take(parsePeriod(input));
  const edition = readEdition(input.edition, report);
  if (!period) return report.fail();

  const cells = new Cells();
  const terms = new BookTerms(input.terms ?? [], period.from, context, report);
  const instruments = new Instruments(terms, context, report);
  const reader = new HoldingsReader(input, period, instruments, cells, report);
  const holdings = reader.holdings.inOrder();
  const size = sizeOf(holdings, period);
  const tooManyDays = checkPositionDays(size);
  if (tooManyDays) return tooManyDays;

  const clear = (): Result<Statement> => {
    const held = new Set(holdings.map(({ instrument }) => instrument));
    terms.checkAssets([...held].map(({ contract }) => contract));
    const market = new Market(input, period, held, instruments, cells, report);
    const missingTerms = new MissingTerms(terms);
    const sessions = new Sessions(period, market, missingTerms, reader, edition, report);
    const desk = { sessions, ledger: new Ledger(), report };
    for (const holding of holdings) {
      const { rules } = holding.instrument;
      if (rules.premiumStyle === 'MARGINED') clearMargined(holding, rules, desk);
      else clearUpfront(holding, rules, desk);
    }
    missingTerms.reportTo(report);
    market.check();
    return report.finish(desk.ledger.statement());
  };
  return success({ size, clear });
}
