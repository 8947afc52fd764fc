import { clearBook } from 'kopeck/clearing';
import { positionsCsv, statementCsv } from 'kopeck/files';
import { success } from 'kopeck/outcome';
import { workOnBook } from '../book/work-on-book';
import { type Answer, EXIT, type JobContext, type Outcome } from '../job';
import { statementJson } from './statement-json';
import { statementTable } from './statement-table';

/** `kopeck clear`: the statement of the given files. */
export async function clear(context: JobContext): Promise<Outcome<Answer>> {
  const outcome = await workOnBook(context, ({ book }, clearing) => clearBook(book, clearing));
  if (!outcome.ok) return outcome;
  const { period, result: statement } = outcome.value;
  const answer: Answer = {
    status: EXIT.success,
    table: (layout) => statementTable(statement, period, layout),
    json: (layout) => ({ ...period, ...statementJson(statement, layout) }),
    csv: ({ language }) => statementCsv(statement, language),
    positionsCsv: () => positionsCsv(statement.positions, period.to),
  };
  return success(answer, outcome.warnings);
}
