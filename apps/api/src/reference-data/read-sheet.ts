import { quote } from 'kopeck/outcome';
import { decodeText } from './decode-text';
import { findTable, type Table } from './find-table';
import { looksLikeData } from './looks-like-data';
import { keyOfName } from './names';
import type { Place } from './place';
import { readCell } from './read-cell';
import { type Layout, readHeader } from './read-header';
import type { Sheet } from './sheets';
import { findSplitNumber, usualWidthOf } from './split-number';
import type { Row } from './split-rows';

/** A row of the plain value, and the line that it came from. An empty cell gives no field. */
export interface Entry {
  readonly line: number;
  readonly fields: Readonly<Record<string, string>>;
}

/** A file's rows. They are incomplete if anything was refused at `place`. */
export function readSheet(bytes: Uint8Array, sheet: Sheet, place: Place): Entry[] {
  const text = decodeText(bytes, place);
  const table = text === undefined ? undefined : findTable(text, sheet, place);
  if (!table) return [];
  for (const { line } of table.above.filter(({ cells }) => looksLikeData(cells))) {
    const message = `This looks like data, but the header is on line ${table.header.line}. Move it below the header or, if it is a title, remove it.`;
    place.at(line).refuse(message);
  }
  const layout = readHeader(table.header, sheet, place);
  if (!layout) return [];

  const width = usualWidthOf(table, layout);
  return table.rows
    .filter((row) => fitsHeader(row, table, layout, width, place))
    .map((row) => readRow(row, layout, place));
}

/** Whether each cell stands under the name that was meant for it. */
function fitsHeader(row: Row, table: Table, layout: Layout, width: number, place: Place): boolean {
  const { line, cells } = row;
  const { separator, header } = table;
  const refuse = (index: number | undefined, cause: string): false => {
    const column = index === undefined ? undefined : (layout[index]?.name ?? index + 1);
    place.at(line, column).refuse(cause);
    return false;
  };

  if (cells.every((cell, index) => keyOfName(cell) === keyOfName(header.cells[index] ?? ''))) {
    return refuse(undefined, `This repeats the header of line ${header.line}. Remove it.`);
  }
  const swallower = row.untrimmed.findIndex((cell) => holdsRows(cell, separator));
  if (swallower >= 0) {
    const message = 'A quote opened here takes in the rows below. Close it on this line.';
    return refuse(swallower, message);
  }
  const split = separator === ',' ? findSplitNumber(row, layout, width) : undefined;
  if (split !== undefined) {
    const message = `${quote(cells.slice(split, split + 2).join(','))} may be one value with a decimal comma, but commas separate this file's cells. Write a decimal point, or quote each value with a comma, and give the row ${width} cells.`;
    return refuse(split, message);
  }
  const stray = cells.findIndex((cell, index) => cell !== '' && !layout[index]);
  if (stray >= 0) {
    const message = `${quote(cells[stray])} stands under no column name. Name the column, or quote a value that holds ${quote(separator)}.`;
    return refuse(stray, message);
  }
  return true;
}

/** A note may run over several lines, but a stray quote makes a note of the rows that follow. */
function holdsRows(cell: string, separator: string): boolean {
  const [, ...lines] = cell.split('\n');
  return lines.some((line) => looksLikeData(line.replaceAll('"', '').split(separator)));
}

function readRow({ line, cells }: Row, layout: Layout, place: Place): Entry {
  const fields: Record<string, string> = {};
  layout.forEach((column, index) => {
    if (!column || column.kind === 'NOTE') return;
    const cell = cells[index];
    const here = place.at(line, column.name);
    if (!cell && column.isRequired) here.refuse('The cell is empty. Fill it, or remove the row.');
    const value = cell && readCell(cell, column.kind, here);
    if (value) fields[column.field] = value;
  });
  return { line, fields };
}
