import type { PlainDate } from 'kopeck/calendar';
import { obtain } from 'kopeck/internal/clearing';
import { defineReason, phraseOf } from 'kopeck/internal/outcome';
import type { Report } from 'kopeck/outcome';
import type { Book } from '../book/book';
import type { Exact } from '../exact';
import { keyOfOwner, type Owner } from '../owner';
import type { Row } from './read-reported';

/** What a figure is for: a day, and one contract or, with null, all of them. */
export interface Subject {
  readonly date: PlainDate;
  readonly code: string | null;
}

/** The sum of the rows that have one owner and subject. */
export interface Figure extends Subject {
  amount: Exact;
  /** True if every row is of variation margin alone. */
  marginOnly: boolean;
  readonly rows: [Row, ...Row[]];
}

/** One owner's figures, by `keyOf`. */
export interface Claim {
  readonly owner: Owner;
  readonly figures: Map<string, Figure>;
}

export const keyOf = ({ date, code }: Subject): string => (code ? `${date} ${code}` : date);

const notComputed = defineReason(
  'REPORTED_CONTRACT_NOT_COMPUTED',
  { code: 'input', cause: 'phrase' },
  {
    EN: ({ code, cause }) => `The figures of ${code} were not compared. ${cause}`,
    RU: ({ code, cause }) => `Суммы по ${code} не сверялись. ${cause}`,
  },
);

/** The statement's spelling. Undefined for a row that is refused, or is of a contract that no book can hold. */
function codeOf({ code, date, index }: Row, book: Book, report: Report): string | null | undefined {
  if (code === null) return null;
  const named = book.contractOf(code, date);
  if (named.ok) return named.value.code;
  const path = ['reported', index, 'code'];
  for (const problem of named.errors) {
    const cause = phraseOf(problem);
    if (problem.code === 'NOT_ALLOWED')
      report.warn('NOT_COMPARED', notComputed({ code, cause }), path);
    else report.error(problem.code, path, cause);
  }
  return undefined;
}

/** Adds up the rows. The claims are by `keyOfOwner`. */
export function claimsOf(rows: readonly Row[], book: Book, report: Report): Map<string, Claim> {
  const claims = new Map<string, Claim>();
  for (const row of rows) {
    const code = codeOf(row, book, report);
    if (code === undefined) continue;
    const { account, client, date, amount, marginOnly } = row;
    const { figures } = obtain(claims, keyOfOwner(row), () => ({
      owner: { account, client },
      figures: new Map<string, Figure>(),
    }));
    const key = keyOf({ date, code });
    const figure = figures.get(key);
    if (figure) {
      figure.amount += amount;
      figure.marginOnly &&= marginOnly;
      figure.rows.push(row);
    } else {
      figures.set(key, { date, code, amount, marginOnly, rows: [row] });
    }
  }
  return claims;
}
