import { differencesCsv, positionsCsv } from 'kopeck/files';
import { definePhrase } from 'kopeck/internal/outcome';
import { failure, success } from 'kopeck/outcome';
import { reconcile } from 'kopeck/reconciliation';
import { workOnBook } from '../book/work-on-book';
import { type Answer, EXIT, type JobContext, type Outcome } from '../job';
import { mapped } from '../output/json';
import { differenceJson } from './difference-json';
import { differencesTable } from './differences-table';

const nothingReported = definePhrase('REPORTED_FILE_MISSING', {
  EN: "None of the files holds a broker's figures. Add one with the columns account, date, code and amount, or use kopeck clear for the statement alone.",
  RU: 'Ни в одном файле нет сумм брокера. Добавьте файл со столбцами «Счёт», «Дата», «Код контракта» и «Вариационная маржа» или получите выписку командой kopeck clear.',
});

/** `kopeck check`: where the reported figures among the files differ from the statement, and why. */
export async function check(context: JobContext): Promise<Outcome<Answer>> {
  const { tolerance } = context.options;
  const outcome = await workOnBook(context, ({ book, reported }, clearing) =>
    reported.length > 0
      ? reconcile({ book, reported, tolerance }, clearing)
      : failure('INVALID_INPUT', nothingReported),
  );
  if (!outcome.ok) return outcome;
  const { period, result } = outcome.value;
  const { statement, matched, differences } = result;
  const answer: Answer = {
    status: differences.length > 0 ? EXIT.differences : EXIT.success,
    table: (layout) => differencesTable(result, period, layout),
    json: ({ language }) => ({
      ...period,
      matched,
      differences: mapped(differences, (difference) => differenceJson(difference, language)),
      totals: statement.totals,
    }),
    csv: ({ language }) => differencesCsv(differences, language),
    positionsCsv: () => positionsCsv(statement.positions, period.to),
  };
  return success(answer, outcome.warnings);
}
