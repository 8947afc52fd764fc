import type { Wording } from './wording/wording';

export type ProblemCode =
  | 'INVALID_CODE'
  | 'INVALID_INPUT'
  | 'UNKNOWN_ASSET'
  | 'MISSING_TERMS'
  | 'MISSING_PRICE'
  | 'MISSING_RATE'
  | 'EXPIRY_UNKNOWN'
  | 'NOT_A_TRADING_DAY'
  | 'CONTRACT_EXPIRED'
  | 'NOT_ALLOWED'
  | 'LIMIT_EXCEEDED';

export type WarningCode =
  | 'INPUT_NORMALIZED'
  | 'YEAR_ASSUMED'
  | 'AMBIGUOUS_FORMAT'
  | 'AMBIGUOUS_WEEK'
  | 'CALENDAR_PROJECTED'
  | 'RULE_ASSUMED'
  | 'OFF_TICK'
  | 'IMPLAUSIBLE'
  | 'NOT_COMPARED';

/** A place in a call's input, such as `['trades', 3, 'price']`. */
export type Path = readonly (string | number)[];

/**
 * Why there is no answer. The message, in English, names the cause and the fix. Each of Kopeck's
 * own problems also has a `reason`, `details` and `text`; one made from a caller's text has none.
 */
export interface Problem extends Partial<Wording> {
  readonly code: ProblemCode;
  readonly message: string;
  readonly path: readonly string[];
}

/** Something that the answer assumes or doubts. It is worded as a `Problem` is. */
export interface Warning extends Partial<Wording> {
  readonly code: WarningCode;
  readonly message: string;
  /** The first place in the input that gave rise to it. */
  readonly path?: readonly string[];
}
