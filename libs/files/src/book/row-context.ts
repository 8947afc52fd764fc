import type { TradingCalendar } from 'kopeck/calendar';
import { parseQuantity } from 'kopeck/obligation';
import type { Result } from 'kopeck/outcome';
import type { Batch } from '../batches/batch';
import { valueOrCause } from '../cells/value-or-cause';
import type { RowReader, Values } from '../tables/row-reader';
import type { Row, Table } from '../tables/table';

export interface RowContext<Made> {
  readonly table: Table;
  readonly reader: RowReader;
  readonly batch: Batch<Made>;
  readonly calendar: TradingCalendar;
}

/** Adds the rows of one table to its batch. */
export interface RowMaker {
  /** Each field that the table must have is among the values. */
  add(values: Values, row: Row): void;
  finish?(): void;
}

/** The value of a check on one cell, which is refused if the check fails. */
export function checked<T extends string | number>(
  result: Result<T>,
  field: string,
  row: Row,
  reader: RowReader,
): T | undefined {
  const value = valueOrCause(result);
  return typeof value === 'object' ? reader.refuse(row, field, value) : value;
}

export const quantityOf = ({ quantity }: Values, row: Row, reader: RowReader): number | undefined =>
  checked(parseQuantity(Number(quantity)), 'quantity', row, reader);
