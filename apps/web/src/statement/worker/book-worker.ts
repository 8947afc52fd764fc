import type { ApolloClient } from '@apollo/client';
import { type Reading, withLocation } from 'kopeck/files';
import { messageOf, type Problem } from 'kopeck/outcome';
import {
  type BookInput,
  ClearBookDocument,
  type Language,
  type NoticesFragment,
  ReconcileDocument,
  type StepFragment,
} from '../../api/generated';
import { TroubleError } from '../../api/trouble';
import type { Both } from '../../language/language';
import { csvOf, type Table } from './csv';
import { findGaps, type Gap } from './gaps';
import type { Line } from './lines';
import { send } from './send';
import { read, type ReadReport, type Settings } from './read';
import { select, type Selection, type Statement, statementOf } from './selection';
import { fetchSteps } from './steps';

const STARTS_LATE: Both = {
  EN: 'The files have trades before the start of the period. To start there, first end the period on the day before, save the closing positions, and add that file.',
  RU: 'В файлах есть сделки до начала периода. Чтобы начать с этого дня, сначала завершите период предыдущим днём, сохраните позиции на конец периода и добавьте этот файл.',
};

/** The reader leaves out the rows after the period, so those outside it are before it. */
const isBeforePeriod = ({ reason }: { reason: string }): boolean =>
  reason.endsWith('OUTSIDE_PERIOD');

/** What came of sending a book. Its rows stay in the worker until they are asked for. */
export interface Cleared {
  readonly errors: readonly Both[];
  readonly warnings: readonly Both[];
  readonly gaps: readonly Gap[];
  /** Absent when the book was refused. */
  readonly accounts?: readonly string[];
  readonly from: string;
  readonly to: string;
  /** How many of the broker's figures agree. */
  readonly matched: number;
}

/**
 * Does all the heavy work on one set of files, in a worker: `read`, then `clear`, and then the
 * rest in any order. The page holds only what it shows.
 */
export class BookWorker {
  private reading!: Reading;
  private readWarnings: readonly Both[] = [];
  private statement!: Statement;

  constructor(private readonly client: ApolloClient) {}

  /** The files give what the API takes, in read-only lists. */
  private get book(): BookInput {
    return this.reading.book as BookInput;
  }

  async read(files: readonly File[], settings: Settings): Promise<ReadReport> {
    const { reading, report } = await read(files, settings);
    if (reading) this.reading = reading;
    this.readWarnings = report.warnings;
    return report;
  }

  async clear(): Promise<Cleared> {
    const { client, book } = this;
    const { reported } = this.reading;
    const { clearBook } = await send(client, ClearBookDocument, { book });
    const isCleared = clearBook.errors.length === 0;
    const { reconcile } =
      isCleared && reported.length > 0
        ? await send(client, ReconcileDocument, { input: { book, reported: [...reported] } })
        : { reconcile: undefined };

    const outcomes: NoticesFragment[] = reconcile ? [clearBook, reconcile] : [clearBook];
    const problems = outcomes.flatMap(({ errors }) => errors);
    if (problems[0]?.code === 'LIMIT_EXCEEDED') throw new TroubleError({ kind: 'TOO_LARGE' });

    const compared = reconcile?.errors.length === 0 ? reconcile : undefined;
    const accounts = new Set(reported.map(({ account }) => account));
    this.statement = statementOf(clearBook, compared?.differences, accounts);
    const { gaps, others } = findGaps(problems);
    return {
      errors: others.some(isBeforePeriod)
        ? [STARTS_LATE, ...this.placed(others.filter((it) => !isBeforePeriod(it)))]
        : this.placed(others),
      warnings: [...this.readWarnings, ...this.placed(outcomes.flatMap((it) => it.warnings))],
      gaps,
      accounts: isCleared ? this.statement.accounts : undefined,
      from: book.from,
      to: book.to,
      matched: compared?.matched ?? 0,
    };
  }

  select(account: string | undefined): Selection {
    return select(this.statement, account);
  }

  stepsOf(line: Line): Promise<readonly StepFragment[]> {
    return fetchSteps(this.client, this.book, line);
  }

  csv(table: Table, account: string | undefined, language: Language): File {
    return csvOf(table, this.select(account), this.book, language);
  }

  /** The server's notices, each once, with the file and the line that it is about. */
  private placed(notices: readonly (Both & { reason: string; path: string[] })[]): Both[] {
    const all = notices.map(({ reason, path, EN, RU }) => {
      const problem: Problem = {
        code: 'INVALID_INPUT',
        reason,
        path,
        message: EN,
        text: { EN, RU },
      };
      const located = withLocation(problem, this.reading);
      return { EN: messageOf(located, 'EN'), RU: messageOf(located, 'RU') };
    });
    return [...new Map(all.map((notice) => [notice.EN, notice])).values()];
  }
}
