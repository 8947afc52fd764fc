import { compareText } from 'kopeck/internal/clearing';
import type { Report } from 'kopeck/outcome';
import type { Book } from '../book/book';
import type { Exact } from '../exact';
import type { Difference } from '../reconciliation';
import type { Claim } from '../reported/figures';
import { compareOwner, type Verdict } from './compare-owner';
import { Days } from '../days';
import { warnOfUnknownOwners } from './slips';
import { Uncompared } from './uncompared';

const inOrder = (a: Difference, b: Difference): number =>
  compareText(a.date, b.date) ||
  compareText(a.account, b.account) ||
  compareText(a.client, b.client) ||
  compareText(a.code, b.code);

/** Compares every owner that has a figure, and tells what that leaves out. */
export function compare(
  claims: ReadonlyMap<string, Claim>,
  book: Book,
  tolerance: Exact,
  report: Report,
): Verdict {
  const { portfolios, period, calendars } = book;
  const uncompared = new Uncompared();
  const terms = { days: new Days(period, calendars), tolerance, uncompared, report };
  warnOfUnknownOwners(claims.values(), book, report);

  const verdicts = Array.from(claims, ([key, claim]) =>
    compareOwner(claim, portfolios.get(key)?.entries() ?? [], terms),
  );
  for (const [key, { owner, entries }] of portfolios) {
    if (!claims.has(key)) uncompared.addAmounts('NO_ROWS', owner, entries());
  }
  const matched = verdicts.reduce((count, verdict) => count + verdict.matched, 0);
  const differences = verdicts.flatMap((verdict) => verdict.differences).sort(inOrder);
  uncompared.reportTo(report, period, matched + differences.length > 0);
  return { matched, differences };
}
