import type { DecimalInput } from 'kopeck/decimal';
import type { ParametersInput, TermsInput } from '../terms';

// Reference data as a plain value. Each list is one CSV file of the server's data folder.

/** A day on which an exchange departs from the built-in calendar, or a year that is confirmed. */
export interface CalendarRow {
  /** MOEX by default. EASTERN follows MOEX, its rows included, wherever it has none of its own. */
  readonly exchange?: string | null;
  readonly date: string;
  /**
   * OPEN, CLOSED, or HALTED for a day that was closed after contracts had been listed for it.
   * CONFIRMED says that the date's whole year is no longer a projection.
   */
  readonly status: string;
}

/** A new asset, or changes to a known one. */
export interface AssetRow extends ParametersInput {
  readonly asset: string;
  /** Needed when the code alone does not settle it, as with LKOH or a new asset. */
  readonly family?: string | null;
  readonly shortCode?: string | null;
  /** THURSDAY as for RTS, WEDNESDAY as for shares, or LIST for listed dates alone. */
  readonly expiryRule?: string | null;
}

/** A line of the exchange's list of last trading days. */
export interface LastTradingDayRow {
  readonly asset: string;
  readonly family?: string | null;
  readonly date: string;
  /** The future that the series delivers. */
  readonly underlying?: string | null;
  /** WEEKLY, MONTHLY or QUARTERLY. Needed where a month has several dates that no rule explains. */
  readonly cycle?: string | null;
}

/** A decision of the exchange on one option or future (`code`), or on one series (`asset` and `seriesDate`). */
export interface DecisionRow extends TermsInput {
  readonly code?: string | null;
  readonly asset?: string | null;
  readonly family?: string | null;
  /** The last trading day that the series was listed with. It also settles a code's decade. */
  readonly seriesDate?: string | null;
  /** The first day on which the decision applies. Without it, it covers the whole life. */
  readonly from?: string | null;
  /** Multiplies the positions in an upfront option that are carried into `from`. */
  readonly positionFactor?: DecimalInput | null;
}

export interface ReferenceDataInput {
  readonly calendar?: readonly CalendarRow[];
  readonly assets?: readonly AssetRow[];
  readonly lastTradingDays?: readonly LastTradingDayRow[];
  readonly decisions?: readonly DecisionRow[];
}
