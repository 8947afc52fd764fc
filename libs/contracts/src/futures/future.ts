import type { Expiry } from '../contract';
import type { KnownTerms, Terms } from '../terms';

/** A future's code resolved against a calendar and reference data. It is plain data. */
export interface Future {
  /** The long code, whatever was typed: `RTS-12.26`. It is the same for all spellings. */
  readonly code: string;
  /** `RIZ6`. Null for an asset that has no short code in that year. */
  readonly shortCode: string | null;
  readonly asset: string;
  readonly expiry: Expiry;
  /** Null until both the step and its value are known. */
  readonly terms: Terms | null;
  /** The terms that are known, even when they are not enough. */
  readonly knownTerms: KnownTerms;
}
