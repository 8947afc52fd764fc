import type { TradingCalendar } from 'kopeck/calendar';
import { definePhrase } from 'kopeck/internal/outcome';
import type { Batches } from '../batches/batch';
import { noLastDay } from '../batches/omissions';
import type { Rows } from '../batches/rows';
import { isPerpetual } from '../cells/far-dates';
import type { FillIns } from '../reading';
import { repeatsHeader } from '../tables/header';
import { isValue } from '../tables/looks-like-data';
import { RowReader } from '../tables/row-reader';
import type { Row, Table } from '../tables/table';
import { dataAboveHeader } from '../tables/table-reasons';
import { whyAside } from './asides';
import { headerOf } from './headers';
import { commasInDoubt, joinDecimals } from './join-decimals';
import { type BookLayout, readLayout } from './read-layout';
import type { BookTableKind } from './recognise';
import type { RowContext, RowMaker } from './row-context';
import { ROW_MAKERS } from './row-makers';

const tradesAmongFigures = definePhrase('TABLE_FIGURES_BY_TRADE', {
  EN: 'The table has variation margin, so it was read as reported figures, and its trades were not added to the book. To read it as trades too, give a copy without that column.',
  RU: 'В таблице есть вариационная маржа, поэтому она прочитана как суммы из отчёта, а её сделки в портфель не добавлены. Чтобы учесть и сделки, добавьте её копию без этого столбца.',
});

/** `SiH0 [ФОРТС фьючерсы]` and `Si66000BD6E CALL [FORTS: Опционы]` are how QUIK names a code. */
const QUIK_NAME = /^([^[]+?)(?: (?:CALL|PUT))? ?\[[^[]*\]$/;

export interface Surroundings {
  readonly batches: Batches;
  readonly fillIns: FillIns;
  readonly calendar: TradingCalendar;
  /** Told every so often how many lines have been read. */
  onLine(line: number): void;
}

const LINES_PER_NOTICE = 20_000;

/** Reads a table that has our own headers, or those of QUIK and brokers. */
export function readBookTable(table: Table, surroundings: Surroundings): void {
  const { batches, fillIns } = surroundings;
  const found = readLayout(table, fillIns);
  if (found === 'OUTPUT') batches.open(found, 'KOPECK', table.place);
  if (found === 'OUTPUT' || !found) return;

  const width = found.layout.filter(Boolean).length;
  for (const { line, cells } of table.above) {
    // A broker's title may well give an account and two dates.
    if (cells.filter(isValue).length < Math.min(width, 4)) continue;
    table.place.at(line).refuse(dataAboveHeader({ headerLine: table.header.line }));
  }
  if (
    found.kind === 'REPORTED' &&
    table.header.cells.some((cell) => headerOf(cell)?.field === 'side')
  ) {
    table.place.at(table.header.line).warn(tradesAmongFigures);
  }
  readRows(found.kind, found, table, surroundings);
}

function readRows<Kind extends BookTableKind>(
  kind: Kind,
  { format, layout, isSound }: BookLayout,
  source: Table,
  { batches, fillIns, calendar, onLine }: Surroundings,
): void {
  const batch = batches.open(kind, format, source.place, layout);
  if (!isSound) return;
  const isRussian = format === 'RUSSIAN';
  const hasBareCommas = isRussian && source.separator === ',';
  const table = hasBareCommas ? { ...source, rows: joinDecimals(source, layout) } : source;
  const reader = new RowReader(table, layout, {
    suspectsCommas: !isRussian,
    numbers: 'ALIKE',
  });
  const context: RowContext<Rows[Kind]> = { table, reader, batch, calendar };
  const maker: RowMaker = ROW_MAKERS[kind](context);
  const lacks = (field: string): boolean => kind !== 'TERMS' && !(field in batch.headers);
  const filledIn = (['account', 'date'] as const).filter(
    (field) => lacks(field) && fillIns[field] != null,
  );

  reader.each((row) => {
    if (row.line % LINES_PER_NOTICE === 0) onLine(row.line);
    const aside = whyAside(row, table, reader);
    if (aside && repeatsHeader(row, table)) batch.seams.push(row.line);
    if (aside) return batch.leaveOut(aside);
    if (hasBareCommas && row.cells.length > layout.length) {
      return reader.refuse(row, undefined, commasInDoubt);
    }
    if (kind === 'LISTING' && isPerpetual(reader.peek(row, 'lastTradingDay'))) {
      return batch.leaveOut(noLastDay);
    }
    const values = reader.read(row, kind === 'POSITIONS' && isFlatBook(row, reader));
    if (!values) return;
    for (const field of filledIn) values[field] = fillIns[field] ?? undefined;
    if (values['code']?.endsWith(']'))
      values['code'] = values['code'].slice(0, 200).replace(QUIK_NAME, '$1');
    maker.add(values, row);
  });
  maker.finish?.();
}

/** Saved positions of a flat book are one row with its date alone. */
function isFlatBook(row: Row, reader: RowReader): boolean {
  return reader.peek(row, 'closingDate') !== '' && row.cells.filter(Boolean).length === 1;
}
