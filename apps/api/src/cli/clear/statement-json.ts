import type { Statement } from 'kopeck/clearing';
import { mapped } from '../output/json';
import type { Layout } from '../output/table';
import type { Amount } from './amounts';
import { labelOf } from './steps';

const codesOf = ({ code, shortCode }: { code: string; shortCode: string | null }): object => ({
  code,
  shortCode,
});

/** The fields of the API's `BookPayload`. Of a contract it gives the codes alone. */
export function statementJson(
  statement: Statement,
  { language, explain }: Layout,
): Record<string, unknown> {
  const fieldsOf = (row: Amount): object => {
    const { account, client, date, dueDate, amount, currency } = row;
    const steps = (explain ? row.steps() : undefined)?.map((step) => {
      const { reason, formula, value, specification, clause } = step;
      return { reason, label: labelOf(step, language), formula, value, specification, clause };
    });
    return { account, client, date, dueDate, amount, currency, steps };
  };
  return {
    obligations: mapped(statement.obligations, (row) => ({
      kind: row.kind,
      contract: codesOf(row.contract),
      ...fieldsOf(row),
    })),
    futureMargins: mapped(statement.futureMargins, (row) => ({
      future: codesOf(row.future),
      ...fieldsOf(row),
    })),
    deliveries: mapped(statement.deliveries, (row) => ({
      ...row,
      contract: codesOf(row.contract),
    })),
    positions: statement.positions,
    totals: statement.totals,
  };
}
