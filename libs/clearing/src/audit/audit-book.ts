import type { Period, PlainDate, TradingCalendar } from 'kopeck/calendar';
import type { Currency } from 'kopeck/contracts';
import type { Decimal } from 'kopeck/decimal';
import { type Result, success } from 'kopeck/outcome';
import type { BookContext, BookInput } from '../book';
import { stageBook } from '../clear-book';
import type { Owner } from '../read/holdings';
import { estimatedCodeOf } from '../read/instrument';
import { withPaths } from '../read/paths';
import type { BookSize } from '../read/size';
import type { Statement } from '../statement/statement';
import { AuditEntry } from './audit-entry';

/** A statement, with what is needed to work each amount out in another way. */
export interface Audit {
  readonly statement: Statement;
  readonly period: Period;
  readonly owners: readonly Owner[];
  /** One for each amount, those of zero too: by owner, then options before futures, contract and day. */
  readonly entries: readonly AuditEntry[];
  /** The statement's code for any spelling, in the book or not. A problem's path is `code`. */
  readonly contractOf: (code: string, date: PlainDate) => Result<AuditedContract>;
  /** Any readable rate that the book was given, from a month before the period. */
  readonly rateOn: (currency: Currency, date: PlainDate) => Decimal | undefined;
}

export interface AuditedContract {
  readonly code: string;
  readonly calendar: TradingCalendar;
}

export interface PreparedAudit {
  readonly size: BookSize;
  readonly audit: () => Result<Audit>;
}

/** As `prepareBook`, for a caller that looks into the amounts. */
export function prepareAudit(input: BookInput, context: BookContext = {}): Result<PreparedAudit> {
  const staged = stageBook(input, context);
  if (!staged.ok) return staged;
  const { book, size, report, clear } = staged.value;

  const audit = (): Result<Audit> => {
    const entries: AuditEntry[] = [];
    const { statement, market } = clear(({ workings }) => {
      for (const working of workings) entries.push(new AuditEntry(working, book.edition));
    });
    const byEstimate = new Map(
      [...book.instruments].map(({ contract }) => [estimatedCodeOf(contract), contract.code]),
    );
    return report.finish({
      statement,
      period: book.period,
      owners: book.portfolios.map(({ owner }) => owner),
      entries,
      contractOf: (text, date) => {
        const result = book.readers.instruments.resolve(text, date);
        if (!result.ok) return withPaths<never>({ ...result, warnings: [] }, () => ['code']);
        const { contract, days } = result.value;
        return success({
          code: byEstimate.get(contract.code) ?? contract.code,
          calendar: days.calendar,
        });
      },
      rateOn: (currency, date) => market.ratesOf(currency).on(date)?.value?.value,
    });
  };
  return success({ size, audit });
}
