import type { YearMonth } from 'kopeck/calendar';
import type { Family } from '../families/family';
import type { FutureRule } from '../schedules/future-ends';
import type { Schedule } from '../schedules/schedule';
import { monthNumber } from '../schedules/slot';
import type { KnownTerms, Terms } from '../terms';

/** Something that options are written on. */
export interface Asset {
  readonly code: string;
  /** The first two characters of its options' short codes. */
  readonly shortCode: string | null;
  readonly family: Family;
  readonly terms: Terms | null;
}

/** What an asset is. SHARE is a Russian share or receipt. UNKNOWN is a future that is not built in. */
export type Nature =
  | 'SHARE'
  | 'FOREIGN_SECURITY'
  | 'CURRENCY'
  | 'INDEX'
  | 'COMMODITY'
  | 'INTEREST_RATE'
  | 'OTHER'
  | 'UNKNOWN';

export interface AssetRecord {
  readonly code: string;
  readonly shortCode: string | null;
  /** The last year in which the short code meant this asset, if it was later given to another. */
  readonly shortCodeUntil?: number;
  /** Further short codes that are read as this asset, as it has futures under each. */
  readonly otherShortCodes?: readonly string[];
  /** True where no option was seen under the short code, which is borrowed from a future. */
  readonly isShortCodeAssumed?: boolean;
  /** True where a name that comes with no family means a namesake of another kind, if any. */
  readonly yieldsName?: boolean;
  readonly family: Family;
  readonly nature: Nature;
  /** For the futures on a share that goes by another code, that code: SBER for SBRF. */
  readonly share?: string;
  /** The name of an index, where its options' prefix differs from it. */
  readonly underlying?: string;
  readonly knownTerms: KnownTerms;
  /** Absent where the step and its value are the user's own, and so hold for every contract. */
  readonly termsRecord?: TermsRecord;
  /** Absent for the twelve-character families, which have a series on every trading day. */
  readonly schedule?: Schedule;
  /** When the asset's futures end. Absent where only a listing can tell. */
  readonly futureRule?: FutureRule;
}

/** How far back built-in terms are known to hold. */
export interface TermsRecord {
  /** The first year whose futures are known to have had them. */
  readonly seenSince: number;
  /** The terms of the futures before a month, as `monthNumber` writes it. */
  readonly earlier?: { readonly before: number; readonly terms: KnownTerms };
}

/** The terms of an asset's future of a month, which the options on it share. */
export function knownTermsOf(
  { knownTerms, termsRecord }: AssetRecord,
  month: YearMonth,
): KnownTerms {
  const earlier = termsRecord?.earlier;
  return earlier && monthNumber(month) < earlier.before
    ? { ...knownTerms, ...earlier.terms }
    : knownTerms;
}
