import type { PlainDate } from 'kopeck/calendar';
import type { BookInput, Statement } from 'kopeck/clearing';
import type { Currency } from 'kopeck/contracts';
import type { DecimalInput } from 'kopeck/decimal';
import type { Wording } from 'kopeck/internal/outcome';

/** A broker's figure. Rows with the same owner, contract and day add up. */
export interface ReportedInput {
  readonly account: string;
  readonly client?: string | null;
  /** An option or a future, in any spelling. Without it the figure is for the owner's whole day. */
  readonly code?: string | null;
  readonly date: string;
  /** Above zero when the account receives it. */
  readonly amount: DecimalInput;
  /** True for a figure of variation margin alone, which leaves out premiums and cash settlements. */
  readonly marginOnly?: boolean | null;
}

export interface ReconcileInput {
  readonly book: BookInput;
  readonly reported: readonly ReportedInput[];
  /** The largest difference that still counts as a match. None by default. */
  readonly tolerance?: DecimalInput | null;
}

export type CauseKind = 'SIGN' | 'ROUNDING' | 'RATE' | 'DATE' | 'TRADE' | 'SCALE' | 'EXPIRY';

/** A way of computing that gives the reported figure to the kopeck. */
export interface Cause extends Wording {
  readonly kind: CauseKind;
  readonly message: string;
  /** The trade that it names, such as `['book', 'trades', '3']`. Otherwise it is empty. */
  readonly path: readonly string[];
}

/** A figure on which the broker and the book disagree. */
export interface Difference extends Pick<Wording, 'text'> {
  readonly account: string;
  readonly client: string | null;
  /** As the statement spells it. Null for an owner's whole day. */
  readonly code: string | null;
  readonly date: PlainDate;
  /** Null when only the book has an amount. */
  readonly reported: string | null;
  /** Null when only the broker has one. */
  readonly computed: string | null;
  /** `reported` less `computed`, with a missing one taken as zero. */
  readonly difference: string;
  /** That of `computed`. */
  readonly currency: Currency | null;
  /** At most one of each kind. */
  readonly causes: readonly Cause[];
  /** The messages of the causes, or that there is none. `messageOf` gives it in Russian. */
  readonly message: string;
}

export interface Reconciliation {
  readonly statement: Statement;
  /** How many figures agree, once rows are added up. */
  readonly matched: number;
  /** Sorted by date, owner and code. */
  readonly differences: readonly Difference[];
}
