import { decimalOf, formatMoney } from 'kopeck/decimal';
import { type Language, messageOf } from 'kopeck/outcome';
import { outputColumns } from './output-columns';
import { tableCsv } from './table-csv';

/** A difference of `reconcile`, from the library or from the API. */
export interface DifferenceLine {
  readonly date: string;
  readonly account: string;
  readonly client?: string | null;
  readonly code?: string | null;
  readonly reported?: string | null;
  readonly computed?: string | null;
  readonly causes: readonly {
    readonly kind: string;
    /** Written as it is when there is no `text`, so ask the API for it in the right language. */
    readonly message: string;
    readonly text?: Readonly<Record<Language, string>>;
  }[];
}

/** A line for each difference: the reported figure less the computed one, and its causes. */
export function differencesCsv(
  differences: Iterable<DifferenceLine>,
  language: Language,
): Iterable<string> {
  const columns = outputColumns<DifferenceLine>(
    {
      date: (line) => line.date,
      account: (line) => line.account,
      client: (line) => line.client,
      code: (line) => line.code,
      reported: (line) => line.reported,
      computed: (line) => line.computed,
      difference: (line) => formatMoney(decimalOf(line.reported ?? 0).minus(line.computed ?? 0)),
      causes: (line) => line.causes.map(({ kind }) => kind).join(' '),
      explanation: (line) => line.causes.map((cause) => messageOf(cause, language)).join(' '),
    },
    language,
  );
  return tableCsv(columns, differences, language);
}
