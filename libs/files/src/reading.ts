import type { BookInput } from 'kopeck/clearing';
import type { ReferenceData } from 'kopeck/contracts';
import type { Wording } from 'kopeck/internal/outcome';
import type { Failure, Success } from 'kopeck/outcome';

export interface NamedBytes {
  /** As problems will name the file. */
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** What stands in for a column that a table does not have. */
export interface FillIns {
  readonly account?: string | null;
  /** A trading day. */
  readonly date?: string | null;
}

/** A file's own fill-ins prevail over those of the call. */
export interface InputFile extends NamedBytes, FillIns {}

export interface ReadOptions extends FillIns {
  /** By default the day after the opening positions, or else the day of the first trade. */
  readonly from?: string | null;
  /** By default the day of the last price or trade. */
  readonly to?: string | null;
  /** Its calendar says which trading day follows an evening or a weekend. */
  readonly referenceData?: ReferenceData;
  /** Told how many of the files' bytes have been read. */
  readonly onProgress?: (done: number, total: number) => void;
}

/** A broker's figure, as `reconcile` takes it. */
export interface ReportedRow {
  readonly account: string;
  readonly client?: string;
  readonly code?: string;
  readonly date: string;
  readonly amount: string;
  readonly marginOnly?: boolean;
}

/** OUTPUT is a statement or differences that Kopeck wrote. Like EMPTY, it adds nothing. */
export type TableKind =
  | 'POSITIONS'
  | 'TRADES'
  | 'SETTLEMENT_PRICES'
  | 'UNDERLYING_PRICES'
  | 'RATES'
  | 'INSTRUCTIONS'
  | 'TERMS'
  | 'REPORTED'
  | 'LISTING'
  | 'OUTPUT'
  | 'EMPTY';

/** Whose headers a table has: the API's field names, those of QUIK and brokers, or those of ISS. */
export type TableFormat = 'KOPECK' | 'RUSSIAN' | 'ISS';

/** Rows that were left out for one reason. The sentence includes their number. */
export interface LeftOut extends Wording {
  readonly rows: number;
}

/** What became of one table: a file of text, or a sheet of a workbook. */
export interface FileSummary {
  readonly name: string;
  readonly sheet: string | null;
  readonly kind: TableKind;
  readonly format: TableFormat;
  /** The kind and the format in words: "trades, with Russian headers". */
  readonly takenFor: Wording;
  /** How many rows were taken. */
  readonly rows: number;
  readonly leftOut: readonly LeftOut[];
  /** The Russian headers that were passed over. */
  readonly unusedColumns: readonly string[];
}

/** Where each row of a book came from. Only `locate` needs to look inside. */
export interface Origins {
  readonly tables: readonly {
    readonly file: string;
    readonly sheet: string | null;
    /** By the field that each was read into. */
    readonly headers: Readonly<Record<string, string>>;
  }[];
  /** For each list, two numbers to a row: its table's index, and its line. */
  readonly lists: Readonly<Record<string, Uint32Array>>;
}

/** Plain data, which a worker can post. `book` and `reported` can go as GraphQL variables. */
export interface Reading {
  readonly book: BookInput;
  readonly reported: readonly ReportedRow[];
  readonly files: readonly FileSummary[];
  readonly origins: Origins;
}

/** A failure still says what each table was taken for, as far as that is known. */
export type ReadResult = Success<Reading> | (Failure & { readonly files: readonly FileSummary[] });
