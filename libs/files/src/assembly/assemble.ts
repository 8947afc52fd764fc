import type { Period } from 'kopeck/calendar';
import type { BookInput, BookTermsInput, PositionInput } from 'kopeck/clearing';
import type { Context } from 'kopeck/contracts';
import type { Batch, Batches } from '../batches/batch';
import type { ListingRow } from '../batches/rows';
import type { Reading, TableKind } from '../reading';
import { listedTerms } from './listed-terms';

/** Joins the tables into the API's lists, and notes where each row came from. */
export function assemble(
  batches: Batches,
  period: Period,
  context: Context,
): Omit<Reading, 'files'> {
  const lists: Record<string, Uint32Array> = {};
  const indexes = new Map(batches.all.map((batch, index) => [batch, index]));

  /** A row may give no entry, or several. */
  function gather<Row, Entry extends object>(
    list: string,
    from: readonly Batch<Row>[],
    make: (row: Row, kind: TableKind) => Entry | Entry[],
  ): Entry[] {
    const entries: Entry[] = [];
    const origins: number[] = [];
    for (const batch of from) {
      const table = indexes.get(batch) ?? 0;
      batch.rows.forEach((row, index) => {
        const made = make(row, batch.kind);
        for (const entry of Array.isArray(made) ? made : [made]) {
          entries.push(entry);
          origins.push(table, batch.lines[index] ?? 0);
        }
      });
    }
    lists[list] = Uint32Array.from(origins);
    return entries;
  }

  const same = <Row>(row: Row): Row => row;
  const rates = batches.of('RATES');
  const listed = listedTerms(batches, context);
  const book: BookInput = {
    ...period,
    marginDeliveries: true,
    positions: gather('positions', batches.of('POSITIONS'), (row) => {
      const { account, client, code, quantity, settlementPrice } = row;
      return quantity
        ? ({ account, client, code, quantity, settlementPrice } as PositionInput)
        : [];
    }),
    trades: gather('trades', batches.of('TRADES'), same),
    settlementPrices: gather('settlementPrices', batches.of('SETTLEMENT_PRICES'), same),
    underlyingPrices: gather('underlyingPrices', batches.of('UNDERLYING_PRICES'), same),
    usdRates: gather('usdRates', rates, ({ currency, ...rate }) =>
      currency === 'USD' ? rate : [],
    ),
    rates: gather('rates', rates, (row) => (row.currency === 'USD' ? [] : row)),
    instructions: gather('instructions', batches.of('INSTRUCTIONS'), same),
    terms: gather(
      'terms',
      batches.of('TERMS', 'LISTING'),
      (row, kind): BookTermsInput | BookTermsInput[] =>
        kind === 'LISTING' ? listed(row as ListingRow) : row,
    ),
  } as BookInput;
  const reported = gather('reported', batches.of('REPORTED'), same);
  const tables = batches.all.map(({ place: { location }, headers }) => {
    return { file: location.file, sheet: location.sheet, headers };
  });
  return { book, reported, origins: { tables, lists } };
}
