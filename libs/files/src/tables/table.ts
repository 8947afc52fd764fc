import type { Place } from '../places/place';

export interface Row {
  /** The line on which the row begins, from 1. */
  readonly line: number;
  /** Trimmed. At least one has something in it. */
  readonly cells: readonly string[];
  /** The same cells with the line breaks at their ends, where quotes may have let some in. */
  readonly untrimmed?: readonly string[];
  /** Its quote is never closed, so it has no cells and no row follows it. */
  readonly isBroken?: boolean;
}

/** Rows are made as they are asked for, and can be gone through more than once. */
export interface Split {
  /** Null in a workbook and in a reply of ISS. */
  readonly separator: string | null;
  readonly rows: Iterable<Row>;
}

/** A text or a sheet whose header is yet to be found. A text can be split in several ways. */
export interface Grid {
  readonly place: Place;
  readonly splits: readonly Split[];
  readonly lineCount: number;
}

export interface Table extends Split {
  readonly place: Place;
  readonly above: readonly Row[];
  readonly header: Row;
}

/**
 * A CHOICE is one of a few words, an OPTION an option's code and a NAME any other code. TEXT is
 * whatever its owner likes, and a MOMENT a date that may have a time. A NOTE is not read.
 */
export type CellKind =
  | 'CHOICE'
  | 'DATE'
  | 'DECIMAL'
  | 'ID'
  | 'MOMENT'
  | 'NAME'
  | 'NOTE'
  | 'OPTION'
  | 'QUANTITY'
  | 'SIDE'
  | 'TEXT'
  | 'TIME';

export interface Column {
  /** As problems name it. */
  readonly name: string;
  /** As the API spells it: `minStep`. */
  readonly field: string;
  readonly kind: CellKind;
  readonly isRequired: boolean;
}

/** The column at each position up to the last name. It is undefined under an empty cell. */
export type Layout = readonly (Column | undefined)[];
