import { type Phrase, wordingOf } from 'kopeck/internal/outcome';
import type { Place } from '../places/place';
import type { FileSummary, TableFormat, TableKind } from '../reading';
import type { Layout } from '../tables/table';
import type { Rows } from './rows';
import { takenFor } from './taken-for';

/** Why rows were left out, given how many. */
export type Omission = (values: { readonly rows: number }) => Phrase;

/** The rows of one table, with the line of each and a count of those left out. */
export class Batch<Row> {
  rows: Row[] = [];
  lines: number[] = [];
  /** Of trades, where the table has them. They tell apart trades that have no number. */
  times: (string | undefined)[] = [];
  /** The lines that repeat the header, as where one copy of a table was pasted under another. */
  readonly seams: number[] = [];
  readonly headers: Record<string, string> = {};
  private readonly unusedColumns: string[] = [];
  private readonly omissions = new Map<Omission, number>();

  constructor(
    readonly kind: TableKind,
    readonly format: TableFormat,
    readonly place: Place,
    layout: Layout,
  ) {
    for (const column of layout) {
      if (!column?.name) continue;
      if (column.kind !== 'NOTE') this.headers[column.field] = column.name;
      else if (format === 'RUSSIAN') this.unusedColumns.push(column.name);
    }
  }

  add(row: Row, line: number, time?: string): void {
    if (time !== undefined) this.times[this.rows.length] = time;
    this.rows.push(row);
    this.lines.push(line);
  }

  /** Counts a row that is not added. */
  leaveOut(why: Omission, count = 1): undefined {
    if (count > 0) this.omissions.set(why, (this.omissions.get(why) ?? 0) + count);
    return undefined;
  }

  /** Takes out the rows that pass the test, and says how many they were. */
  remove(test: (row: Row, index: number) => boolean, why: Omission): number {
    const isRemoved = this.rows.map(test);
    if (!isRemoved.includes(true)) return 0;
    const keep = <T>(list: T[]): T[] => list.filter((_, index) => !isRemoved[index]);
    [this.rows, this.lines] = [keep(this.rows), keep(this.lines)];
    this.times = keep(Array.from(this.times));
    this.leaveOut(why, isRemoved.length - this.rows.length);
    return isRemoved.length - this.rows.length;
  }

  placeOf(index: number, field = ''): Place {
    return this.place.at(this.lines[index] ?? 1, this.headers[field]);
  }

  summary(): FileSummary {
    const { kind, format, unusedColumns } = this;
    const { file: name, sheet } = this.place.location;
    return {
      name,
      sheet,
      kind,
      format,
      takenFor: wordingOf(takenFor({ kind, format })),
      rows: this.rows.length,
      leftOut: [...this.omissions].map(([why, rows]) => ({ rows, ...wordingOf(why({ rows })) })),
      unusedColumns,
    };
  }
}

/** Every table of a call, in the order in which they were read. */
export class Batches {
  readonly all: Batch<unknown>[] = [];

  open<Kind extends TableKind>(
    kind: Kind,
    format: TableFormat,
    place: Place,
    layout: Layout = [],
  ): Batch<Rows[Kind]> {
    const batch = new Batch<Rows[Kind]>(kind, format, place, layout);
    this.all.push(batch);
    return batch;
  }

  of<Kind extends TableKind>(...kinds: Kind[]): Batch<Rows[Kind]>[] {
    return this.all.filter(({ kind }) => kinds.includes(kind as Kind)) as Batch<Rows[Kind]>[];
  }
}
