import { type Period, TradingCalendar } from 'kopeck/calendar';
import type { BookInput } from 'kopeck/clearing';
import { type Audit, type AuditEntry, obtain } from 'kopeck/internal/clearing';
import { exactOf } from '../exact';
import { keyOfOwner, type Owner } from '../owner';
import type { Entry } from './entry';
import { workingsOf } from './workings';

export interface Portfolio {
  readonly owner: Owner;
  /** Made when asked for, so that only one owner's are held at a time. */
  readonly entries: () => Entry[];
}

/** A cleared book, as the comparison sees it. */
export interface Book extends Pick<Audit, 'contractOf'> {
  readonly period: Period;
  /** Those of the exchanges on which it has amounts. */
  readonly calendars: readonly TradingCalendar[];
  /** By `keyOfOwner`. */
  readonly portfolios: ReadonlyMap<string, Portfolio>;
}

export function bookOf(audit: Audit, input: BookInput): Book {
  const { period, owners, contractOf } = audit;
  const workingOf = workingsOf(audit, input);
  const entryOf = (audited: AuditEntry): Entry => ({
    code: audited.code,
    date: audited.date,
    isMargin: audited.kind === 'VARIATION_MARGIN',
    amount: exactOf(audited.amount),
    currency: audited.currency,
    working: () => workingOf(audited),
  });

  const byOwner = new Map<Owner, AuditEntry[]>();
  const calendars = new Set<TradingCalendar>();
  for (const entry of audit.entries) {
    obtain(byOwner, entry.owner, (): AuditEntry[] => []).push(entry);
    calendars.add(entry.calendar);
  }
  const portfolios = new Map(
    owners.map((owner) => [
      keyOfOwner(owner),
      { owner, entries: () => (byOwner.get(owner) ?? []).map(entryOf) },
    ]),
  );
  return {
    period,
    contractOf,
    portfolios,
    calendars: calendars.size > 0 ? [...calendars] : [TradingCalendar.MOEX],
  };
}
