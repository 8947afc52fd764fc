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
  | 'OFF_TICK';

/** A place in a call's input, such as `['trades', 3, 'price']`. */
export type Path = readonly (string | number)[];

/** Why there is no answer. The message names the cause and the fix. */
export interface Problem {
  readonly code: ProblemCode;
  readonly message: string;
  readonly path: readonly string[];
}

/** Something that the answer assumes. */
export interface Warning {
  readonly code: WarningCode;
  readonly message: string;
}
