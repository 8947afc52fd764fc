import type { Family } from '../families/family';
import type { Schedule } from '../schedules/schedule';
import type { KnownTerms, Terms } from '../terms';

/** Something that options are written on. */
export interface Asset {
  readonly code: string;
  /** The first two characters of its options' short codes. */
  readonly shortCode: string | null;
  readonly family: Family;
  readonly terms: Terms | null;
}

export interface AssetRecord {
  readonly code: string;
  readonly shortCode: string | null;
  /** The last year in which the short code meant this asset, if it was later given to another. */
  readonly shortCodeUntil?: number;
  readonly family: Family;
  /** The name of an index, where its options' prefix differs from it. */
  readonly underlying?: string;
  readonly knownTerms: KnownTerms;
  /** Absent for the twelve-character families, which have a series on every trading day. */
  readonly schedule?: Schedule;
}
