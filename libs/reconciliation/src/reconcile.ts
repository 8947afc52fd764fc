import type { BookContext, BookSize } from 'kopeck/clearing';
import { limitsOf, prepareAudit } from 'kopeck/internal/clearing';
import { defineReason } from 'kopeck/internal/outcome';
import { failure, Report, type Result, success } from 'kopeck/outcome';
import { bookOf } from './book/book';
import { compare } from './compare/compare';
import type { ReconcileInput, Reconciliation } from './reconciliation';
import { claimsOf } from './reported/figures';
import { readRows, readTolerance } from './reported/read-reported';

const tooManyRows = defineReason(
  'TOO_MANY_REPORTED_ROWS',
  { count: 'count', limit: 'count' },
  {
    EN: ({ count, limit }) =>
      `There are ${count} reported rows, and the limit is ${limit}. Check shorter periods, or one account at a time.`,
    RU: ({ count, limit }) =>
      `Строк с суммами брокера слишком много: ${count} при пределе ${limit}. Сверяйте по более коротким периодам или по отдельным счетам.`,
  },
);

/** Clears a book, compares a broker's figures with it, and names the causes of each difference. */
export function reconcile(
  input: ReconcileInput,
  context: BookContext = {},
): Result<Reconciliation> {
  const prepared = prepareReconciliation(input, context);
  return prepared.ok ? prepared.value.reconcile() : prepared;
}

export interface PreparedReconciliation {
  readonly size: BookSize;
  readonly reconcile: () => Result<Reconciliation>;
}

/** The first half of `reconcile`, for a caller that wants to know the book's size before the work. */
export function prepareReconciliation(
  input: ReconcileInput,
  context: BookContext,
): Result<PreparedReconciliation> {
  const [count, limit] = [input.reported.length, limitsOf(context).rows];
  if (count > limit) return failure('LIMIT_EXCEEDED', tooManyRows({ count, limit }), ['reported']);
  const report = new Report();
  const prepared = report.take(prepareAudit(input.book, context), ['book']);
  if (!prepared) return report.fail();

  const run = (): Result<Reconciliation> => {
    const audit = report.take(prepared.audit(), ['book']);
    const rows = readRows(input.reported, report);
    const tolerance = readTolerance(input.tolerance, report);
    if (!audit) return report.fail();

    const book = bookOf(audit, input.book);
    const claims = claimsOf(rows, book, report);
    if (report.hasErrors) return report.fail();
    return report.finish({
      statement: audit.statement,
      ...compare(claims, book, tolerance, report),
    });
  };
  return success({ size: prepared.size, reconcile: run });
}
