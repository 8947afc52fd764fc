import { definePhrase } from 'kopeck/internal/outcome';
import { headerOf, HEADERS } from './book/headers';
import { readBookTable, type Surroundings } from './book/read-book-table';
import { MARKS } from './book/recognise';
import { csvBlocks } from './iss/csv-blocks';
import { notAReply } from './iss/iss-reasons';
import { jsonBlocks } from './iss/json-blocks';
import type { Pages } from './iss/pages';
import { ISS_NAMES, readBlocks } from './iss/read-blocks';
import { xmlBlocks } from './iss/xml-blocks';
import { FILE_LIMITS, fileTooLarge, MEGABYTE } from './limits';
import type { Place } from './places/place';
import { findTable, firstRowOf } from './tables/find-table';
import { isValue } from './tables/looks-like-data';
import { keyOfName } from './tables/names';
import type { Grid, Table } from './tables/table';
import { quoteNotClosed } from './tables/table-reasons';

const noHeader = definePhrase('TABLE_NO_HEADER', {
  EN: "There is no header that Kopeck knows, and it does not guess at columns. Begin with a row of their names, such as date, account, code, quantity, price. In QUIK, choose «Копировать всё» in the table's menu and paste it into a text file, which keeps the header.",
  RU: 'Нет строки со знакомыми заголовками, а столбцы Kopeck не угадывает. Начните с их названий, например: Дата, Счёт, Код инструмента, Операция, Кол-во, Цена. В QUIK выберите в меню таблицы «Копировать всё» и вставьте в текстовый файл — заголовки сохранятся.',
});

const sheetOfProse = definePhrase('SHEET_PASSED_OVER', {
  EN: 'The sheet has no table that Kopeck knows, and was passed over.',
  RU: 'На листе нет знакомой таблицы, и он пропущен.',
});

const NAMES = [...new Set([...HEADERS.map(({ name }) => name), ...ISS_NAMES, ...MARKS])];

export interface Destination extends Surroundings {
  readonly pages: Pages;
}

/** How a text begins, if it is JSON or XML and not a table. */
export function markupOf(text: string): 'JSON' | 'XML' | undefined {
  const start = text.trimStart().slice(0, 100);
  if (/^<[?!a-z]/i.test(start) && !/^<\w+>[,;\t]/.test(start)) return 'XML';
  return /^(?:\{|\[\s*[[{\]])/.test(start) ? 'JSON' : undefined;
}

export function readReply(
  text: string,
  format: 'JSON' | 'XML',
  place: Place,
  to: Destination,
): void {
  if (text.length > FILE_LIMITS.replyBytes) {
    const megabytes = FILE_LIMITS.replyBytes / MEGABYTE;
    return place.refuse(fileTooLarge({ megabytes }), 'LIMIT_EXCEEDED');
  }
  const blocks = format === 'JSON' ? jsonBlocks(text, place) : xmlBlocks(text, place);
  if (blocks) readBlocks(blocks, place, to.batches, to.pages);
  else place.refuse(notAReply({ format }));
}

/** Reads a text or a sheet as whichever table its header makes it. */
export function readGrid(grid: Grid, to: Destination, isOneOfSheets: boolean): void {
  const { place } = grid;
  const first = firstRowOf(grid);
  if (!first) return void to.batches.open('EMPTY', 'KOPECK', place);
  const table = findTable(grid, NAMES);
  if (isOneOfSheets && isProse(grid, table)) return place.warn(sheetOfProse);
  if (!table) return place.at(first.line).refuse(first.isBroken ? quoteNotClosed : noHeader);
  const isIss = table.header.cells.some((cell) => keyOfName(cell) === 'secid');
  if (isIss) readBlocks(csvBlocks(table), place, to.batches, to.pages);
  else readBookTable(table, to);
}

/** A cover or a sheet of remarks. One that has rows of values may be a table that lost its header. */
function isProse({ splits }: Grid, table: Table | undefined): boolean {
  if ((table?.header.cells.filter(headerOf).length ?? 0) > 1) return false;
  for (const { cells } of splits[0]?.rows ?? []) if (cells.filter(isValue).length > 2) return false;
  return true;
}
