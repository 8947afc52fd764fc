import type { Phrase } from 'kopeck/internal/outcome';
import { Dialect, type NumberStyle } from '../cells/dialect';
import { readCell } from '../cells/read-cell';
import { looksLikeData } from './looks-like-data';
import { findSplitNumber, usualWidthOf } from './split-number';
import type { Column, Layout, Row, Table } from './table';
import * as reasons from './table-reasons';

const MAX_FAULTS = 100;
/** Past this many, a column's values are not repeating enough to be worth keeping. */
const MAX_KEPT_VALUES = 100_000;

/** A row's cells in their plain spelling, by field. An empty cell gives none. */
export type Values = Record<string, string | undefined>;

interface Style {
  readonly numbers: NumberStyle;
  /** In a file of commas, whether to refuse two cells that may be one number. */
  readonly suspectsCommas?: boolean;
}

interface Reader {
  readonly index: number;
  readonly column: Column;
  /** Dates, prices and names repeat, so each spelling is read once and its value shared. */
  readonly kept: Map<string, string | Phrase>;
}

/** Reads the rows of any table, refusing each faulty one at its line and column. */
export class RowReader {
  private readonly readers: readonly Reader[];
  private readonly dialect: Dialect;
  /** How many cells a row should have, where a wrong number would betray a decimal comma. */
  private readonly width: number | undefined;
  private faults = 0;

  constructor(
    private readonly table: Table,
    private readonly layout: Layout,
    style: Style,
  ) {
    this.readers = layout.flatMap((column, index) =>
      column && column.kind !== 'NOTE' ? [{ index, column, kept: new Map() }] : [],
    );
    this.dialect = new Dialect(table.rows, layout, style.numbers);
    this.width =
      style.suspectsCommas && table.separator === ',' ? usualWidthOf(table, layout) : undefined;
  }

  /** Stops early in a table that is faulty throughout. */
  each(visit: (row: Row) => void): void {
    for (const row of this.table.rows) {
      if (this.faults >= MAX_FAULTS) {
        const stop = reasons.tooManyFaults({ limit: this.faults });
        return this.table.place.at(row.line).refuse(stop, 'LIMIT_EXCEEDED');
      }
      if (row.isBroken) this.refuse(row, undefined, reasons.quoteNotClosed);
      else visit(row);
    }
  }

  /** The cell as it is written. */
  peek({ cells }: Row, field: string): string {
    const reader = this.readerOf(field);
    return (reader && cells[reader.index]) ?? '';
  }

  /** With `mayBeEmpty`, no cell is required. */
  read(row: Row, mayBeEmpty = false): Values | undefined {
    if (!this.fitsHeader(row)) return undefined;
    const faults = this.faults;
    const values: Values = {};
    for (const reader of this.readers) {
      const { column, index } = reader;
      const cell = row.cells[index];
      const isRequired = column.isRequired && !mayBeEmpty;
      const value = cell ? this.valueOf(cell, reader) : isRequired && reasons.cellEmpty;
      if (typeof value === 'string') values[column.field] = value;
      else if (value) this.refuseAt(row, index, value);
    }
    return this.faults === faults ? values : undefined;
  }

  refuse(row: Row, field: string | undefined, cause: Phrase): undefined {
    return this.refuseAt(row, this.readerOf(field)?.index, cause);
  }

  private valueOf(cell: string, { column: { kind }, kept }: Reader): string | Phrase {
    // No two trades share a number, and few are asked their time.
    if (kind === 'ID' || kind === 'TIME') return cell;
    let value = kept.get(cell);
    if (value === undefined) {
      value = readCell(cell, kind, this.dialect);
      if (kept.size < MAX_KEPT_VALUES) kept.set(cell, value);
    }
    return value;
  }

  /** Whether each cell stands under the name that was meant for it. */
  private fitsHeader(row: Row): true | undefined {
    const { layout, width } = this;
    const { cells, untrimmed } = row;
    const swallower = untrimmed?.findIndex((cell) => this.holdsRows(cell)) ?? -1;
    if (swallower >= 0) return this.refuseAt(row, swallower, reasons.quoteTakesRows);

    const split = width && findSplitNumber(row, layout, width);
    if (width && split !== undefined) {
      const value = cells.slice(split, split + 2).join(',');
      return this.refuseAt(row, split, reasons.numberSplit({ value, width }));
    }
    const stray = cells.findIndex((cell, index) => cell !== '' && !layout[index]);
    return stray < 0 || this.refuseAt(row, stray, reasons.cellUnderNoName({ value: cells[stray] }));
  }

  /** A note may run over several lines, but a stray quote makes a note of the rows that follow. */
  private holdsRows(cell: string): boolean {
    if (!cell.includes('\n')) return false;
    const [, ...lines] = cell.replaceAll('"', '').split('\n');
    return lines.some((line) => looksLikeData(line.split(this.table.separator ?? '\n')));
  }

  private readerOf(field: string | undefined): Reader | undefined {
    return this.readers.find(({ column }) => column.field === field);
  }

  private refuseAt({ line }: Row, index: number | undefined, cause: Phrase): undefined {
    this.faults++;
    const column = index === undefined ? undefined : this.layout[index]?.name || index + 1;
    return this.table.place.at(line, column).refuse(cause);
  }
}
