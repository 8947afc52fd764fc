import { addDays } from 'kopeck/calendar';
import { clearBook } from 'kopeck/clearing';
import { type NamedBytes, positionsCsv, type ReadResult } from 'kopeck/files';
import { defineReason, noticeOf } from 'kopeck/internal/outcome';
import type { Warning } from 'kopeck/outcome';
import type { JobContext } from '../job';
import { type Attempt, attempt, readBook, type Work } from './attempt';

const clearedFirst = defineReason(
  'EARLIER_DAYS_CLEARED_FIRST',
  { from: 'date', to: 'date' },
  {
    EN: ({ from, to }) =>
      `The days from ${from} to ${to} were cleared first, for the positions that open the period. Their amounts are not shown.`,
    RU: ({ from, to }) =>
      `Сначала рассчитаны дни с ${from} по ${to}, чтобы получить входящие позиции. Суммы за эти дни не показаны.`,
  },
);

/** The reader's doubts on whether positions hold the earlier trades. Those made here do. */
const DOUBTS = ['EARLIER_ROWS_IN_POSITIONS', 'ACCOUNT_TAKEN_AS_FLAT'];

/** Positions with no date may or may not hold the trades before --from, so that stays an error. */
function mayBeginEarlier(read: ReadResult, from: string): boolean {
  if (!read.ok) return read.errors.some(({ reason }) => reason === 'POSITIONS_NOT_AT_START');
  const { positions = [], trades = [] } = read.value.book;
  return positions.length === 0 && trades.some(({ date }) => date < from);
}

/**
 * Reads the files and works on their book. If they have trades before --from, it does what the user
 * would have to: clears the earlier days, and adds their closing positions to the files.
 */
export async function attemptAfterEarlierDays<T>(
  files: readonly NamedBytes[],
  context: JobContext,
  work: Work<T>,
): Promise<Attempt<T>> {
  const { from } = context.options;
  const read = await readBook(files, context);
  if (!from || !mayBeginEarlier(read, from)) return attempt(read, context, work);

  const to = addDays(from, -1);
  const before = { ...context, options: { ...context.options, from: undefined, to } };
  const earlierRead = await readBook(files, before);
  if (!earlierRead.ok || !earlierRead.value.book.trades?.length)
    return attempt(read, context, work);
  const earlier = attempt(earlierRead, before, ({ book }, clearing) => clearBook(book, clearing));
  if (!earlier.outcome.ok) return { ...earlier, outcome: earlier.outcome };

  const { period, result } = earlier.outcome.value;
  const name = `(${to})`;
  const bytes = Buffer.from([...positionsCsv(result.positions, to)].join(''));
  const own = attempt(await readBook([...files, { name, bytes }], context), context, work);
  const warnings: Warning[] = [
    { code: 'INPUT_NORMALIZED', path: ['--from'], ...noticeOf(clearedFirst(period)) },
    ...earlier.outcome.warnings,
    ...own.outcome.warnings.filter(({ reason = '' }) => !DOUBTS.includes(reason)),
  ];
  const distinct = [...new Map(warnings.map((warning) => [warning.message, warning])).values()];
  return {
    outcome: { ...own.outcome, warnings: distinct },
    summaries: own.summaries.filter((summary) => summary.name !== name),
    needs: own.needs,
  };
}
