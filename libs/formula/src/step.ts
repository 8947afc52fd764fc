import type { Wording } from 'kopeck/internal/outcome';

/** Where a rule is written. The clause is null for a rule that the text does not spell out. */
export interface Citation {
  /** The exchange's own title. */
  readonly specification: string;
  readonly clause: string | null;
}

/**
 * One line of an amount's explanation. The label is in English. Each of Kopeck's own steps also has
 * a `reason`, `details`, and the label in every language as `text`.
 */
export interface Step extends Citation, Partial<Wording> {
  readonly label: string;
  /** The arithmetic, written out in values: `Round(2730 × 1.52969; 2)`. */
  readonly formula: string;
  readonly value: string;
}
