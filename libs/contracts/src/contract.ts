import type { PlainDate } from 'kopeck/calendar';
import type {
  CodeFormat,
  ExerciseStyle,
  OptionType,
  PremiumStyle,
  Settlement,
  TradingMode,
} from 'kopeck/code-grammar';
import type { Family } from './families/family';
import type { KnownTerms, Terms } from './terms';

/**
 * How a last trading day is known: written in the code, published by the exchange, given by a rule
 * that real listings bear out, given by a rule with little evidence, or not at all.
 */
export type ExpiryBasis = 'CODE' | 'LISTED' | 'RULE' | 'ESTIMATED' | 'UNKNOWN';

export interface Expiry {
  /** The day on which trading ends, or null if nothing tells it. */
  readonly date: PlainDate | null;
  readonly basis: ExpiryBasis;
  /** As written in the code, like `month`. A weekly's date can fall just before that month. */
  readonly year: number;
  readonly month: number;
  /** The time in Moscow at which trading ends, where a specification fixes it. */
  readonly tradingEndsAt: string | null;
  /** The time in Moscow at which the underlying's price is taken, where a specification fixes it. */
  readonly fixingAt: string | null;
  /** The day to which the exchange has moved the payments of the expiry. */
  readonly settlementDate: PlainDate | null;
  /** The day to which the exchange has moved the exercise. Trading still ends on `date`. */
  readonly executionDate?: PlainDate | null;
}

/** A code resolved against a calendar and reference data. It is plain data. */
export interface Contract {
  /** As the exchange would write it, whatever was typed. */
  readonly code: string;
  readonly format: CodeFormat;
  /** Always unspaced. Null outside Moscow Exchange, and for a series with no known date. */
  readonly longCode: string | null;
  readonly shortCode: string | null;
  readonly family: Family;
  readonly asset: string;
  /** Null for a short code whose future is not known. */
  readonly underlying: string | null;
  readonly type: OptionType;
  readonly style: ExerciseStyle;
  readonly premiumStyle: PremiumStyle;
  readonly settlement: Settlement;
  readonly tradingMode: TradingMode | null;
  readonly strike: string;
  readonly expiry: Expiry;
  /** Null until both the step and its value are known. */
  readonly terms: Terms | null;
  /** The terms that are known, even when they are not enough. */
  readonly knownTerms: KnownTerms;
  /** The day to which the exchange has put off upfront premiums that would be due before it. */
  readonly premiumDueDate?: PlainDate;
}

/** The last trading day, if it is sure enough for money to move on it. */
export function firmDateOf({ date, basis }: Pick<Expiry, 'date' | 'basis'>): PlainDate | undefined {
  return date === null || basis === 'ESTIMATED' ? undefined : date;
}

/** One text for all spellings of a contract. A code with a one-digit year needs the whole year. */
export function identityOf({ longCode, code, family, expiry }: Contract): string {
  return longCode ?? `${code} ${expiry.year} ${family}`;
}
