import { writeSavedName } from './saved-name';
import { type CsvColumn, tableCsv } from './table-csv';

/** A closing position of a statement, from the library or from the API. */
export interface PositionLine {
  readonly account: string;
  readonly client?: string | null;
  readonly code: string;
  readonly quantity: number;
  readonly settlementPrice?: string | null;
}

const nameOf = (name?: string | null): string => (name == null ? '' : writeSavedName(name));

/**
 * The positions at the end of `closingDate`, as a file that `readFiles` reads back exactly. A flat
 * book is one row with the date alone. Users keep these files, so the format only ever gains.
 */
export function positionsCsv(
  positions: readonly PositionLine[],
  closingDate: string,
): Iterable<string> {
  const columns: CsvColumn<Partial<PositionLine>>[] = [
    { header: 'closingDate', kind: 'date', of: () => closingDate },
    { header: 'account', kind: 'text', of: (row) => nameOf(row.account) },
    { header: 'client', kind: 'text', of: (row) => nameOf(row.client) },
    { header: 'code', kind: 'text', of: (row) => row.code },
    { header: 'quantity', kind: 'decimal', of: (row) => row.quantity },
    { header: 'settlementPrice', kind: 'decimal', of: (row) => row.settlementPrice },
  ];
  return tableCsv(columns, positions.length > 0 ? positions : [{}], 'EN');
}
