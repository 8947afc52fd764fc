import type { Language } from 'kopeck/outcome';
import { outputColumns } from './output-columns';
import { tableCsv } from './table-csv';

interface Amount {
  readonly date: string;
  readonly dueDate: string;
  readonly account?: string | null;
  readonly client?: string | null;
  readonly amount: string;
  readonly currency: string;
}

interface OptionAmount extends Amount {
  readonly kind: string;
  readonly contract: { readonly code: string };
}

interface FutureAmount extends Amount {
  readonly future: string | { readonly code: string };
}

/** What a statement of `clearBook` has, from the library or from the API. Each list is by date. */
export interface StatementAmounts {
  readonly obligations: readonly OptionAmount[];
  readonly futureMargins?: readonly FutureAmount[] | null;
}

type Line = OptionAmount | FutureAmount;

const RUSSIAN_KINDS: Readonly<Record<string, string>> = {
  PREMIUM: 'Премия',
  VARIATION_MARGIN: 'Вариационная маржа',
  CASH_SETTLEMENT: 'Расчёт при исполнении',
};

/** A line for each amount, by date, so that the column of amounts sums to the statement's total. */
export function statementCsv(statement: StatementAmounts, language: Language): Iterable<string> {
  const columns = outputColumns<Line>(
    {
      date: (line) => line.date,
      dueDate: (line) => line.dueDate,
      account: (line) => line.account,
      client: (line) => line.client,
      code: codeOf,
      kind: (line) => {
        const kind = 'kind' in line ? line.kind : 'VARIATION_MARGIN';
        return language === 'RU' ? (RUSSIAN_KINDS[kind] ?? kind) : kind;
      },
      amount: (line) => line.amount,
      currency: (line) => line.currency,
    },
    language,
  );
  return tableCsv(columns, byDate(statement), language);
}

function codeOf(line: Line): string {
  const subject = 'contract' in line ? line.contract : line.future;
  return typeof subject === 'string' ? subject : subject.code;
}

function* byDate({ obligations, futureMargins }: StatementAmounts): Generator<Line> {
  const futures = (futureMargins ?? []).values();
  let future = futures.next();
  for (const obligation of obligations) {
    for (; !future.done && future.value.date < obligation.date; future = futures.next()) {
      yield future.value;
    }
    yield obligation;
  }
  for (; !future.done; future = futures.next()) yield future.value;
}
