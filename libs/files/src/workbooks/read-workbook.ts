import { strToU8, zipSync } from 'fflate';
import { decimalOf, formatDecimal } from 'kopeck/decimal';
import { definePhrase, defineReason } from 'kopeck/internal/outcome';
import readXlsxFile from 'read-excel-file/universal';
import { FILE_LIMITS, MEGABYTE } from '../limits';
import type { Place } from '../places/place';
import type { Grid, Row } from '../tables/table';
import { hasHiddenRows, hiddenSheetsOf } from './hidden-parts';
import { cellCountOf, showFailedFormulas, withoutBlanks } from './sheet-xml';
import { unpack } from './unpack';

const notAWorkbook = definePhrase('WORKBOOK_UNREADABLE', {
  EN: 'This is a damaged workbook, or another kind of archive. Unpack an archive first. For a workbook, choose Save As and "Excel Workbook (*.xlsx)".',
  RU: 'Это повреждённая книга Excel или архив другого вида. Архив сначала распакуйте, а для книги выберите «Сохранить как» и «Книга Excel (*.xlsx)».',
});

const tooLarge = defineReason(
  'WORKBOOK_TOO_LARGE',
  { megabytes: 'count', cells: 'count' },
  {
    EN: ({ megabytes, cells }) =>
      `The workbook is over the limit of ${megabytes} MB unpacked, or of ${cells} cells. In Excel, choose Save As and "CSV UTF-8".`,
    RU: ({ megabytes, cells }) =>
      `Книга слишком велика: допустимо ${megabytes} МБ в распакованном виде и ${cells} ячеек. В Excel выберите «Сохранить как» и «CSV UTF-8».`,
  },
);

/** All that Excel keeps of a number. What the file has past them is a float's noise. */
const EXCEL_DIGITS = 15;

const sheetHidden = definePhrase('SHEET_HIDDEN', {
  EN: 'The sheet is hidden, and was not read. If it is needed, unhide it.',
  RU: 'Лист скрыт и не прочитан. Если он нужен, отобразите его.',
});

const rowsHidden = definePhrase('ROWS_HIDDEN', {
  EN: 'Some rows are hidden or filtered out, and were read with the rest. If they should not count, delete them.',
  RU: 'Часть строк скрыта или отфильтрована, но прочитана вместе с остальными. Если их не нужно учитывать, удалите их.',
});

/** Each visible sheet of an .xlsx file, with its cells as the text that a CSV file would hold. */
export async function readWorkbook(bytes: Uint8Array, place: Place): Promise<Grid[] | undefined> {
  const { unpackedBytes, workbookCells: cells } = FILE_LIMITS;
  try {
    const parts = unpack(bytes, unpackedBytes);
    const archive = parts && repack(parts);
    if (!archive) {
      const limits = { megabytes: unpackedBytes / MEGABYTE, cells };
      return place.refuse(tooLarge(limits), 'LIMIT_EXCEEDED');
    }
    const sheets = await readXlsxFile(archive, { parseNumber: digitsOf });
    const hidden = hiddenSheetsOf(parts.get('xl/workbook.xml') ?? '');
    if ([...parts.values()].some(hasHiddenRows)) place.warn(rowsHidden);
    for (const { sheet, data } of sheets) {
      if (hidden.has(sheet) && data.length > 0) place.onSheet(sheet).warn(sheetHidden);
    }
    if (sheets.length === 0) return place.refuse(notAWorkbook);
    return sheets
      .filter(({ sheet }) => !hidden.has(sheet))
      .map(({ sheet, data }) => ({
        place: place.onSheet(sheet),
        splits: [{ separator: null, rows: { [Symbol.iterator]: () => rowsOf(data) } }],
        lineCount: data.length,
      }));
  } catch {
    return place.refuse(notAWorkbook);
  }
}

/** The parts that were measured, packed again with no compression. Undefined if too many cells. */
function repack(parts: ReadonlyMap<string, string>): Blob | undefined {
  let cells = 0;
  const mended = [...parts].map(([name, part]) => {
    if (!part.includes('sheetData')) return [name, strToU8(part)];
    const xml = withoutBlanks(showFailedFormulas(part));
    cells += cellCountOf(xml);
    return [name, strToU8(xml)];
  });
  if (!(cells <= FILE_LIMITS.workbookCells)) return undefined;
  return new Blob([zipSync(Object.fromEntries(mended), { level: 0 })]);
}

/** A number too long for Excel keeps its exponent, by which it is known to have lost digits. */
function digitsOf(stored: string): string {
  if (/^-?\d{1,15}$/.test(stored)) return stored;
  const number = decimalOf(stored).toSignificantDigits(EXCEL_DIGITS);
  const isPlain = Math.abs(number.e) < EXCEL_DIGITS;
  if (!isPlain) return number.toExponential().toUpperCase();
  return formatDecimal(number);
}

function* rowsOf(data: readonly (readonly unknown[])[]): Generator<Row> {
  for (const [index, values] of data.entries()) {
    const cells = values.map(textOf);
    if (cells.some(Boolean)) yield { line: index + 1, cells };
  }
}

function textOf(value: unknown): string {
  if (typeof value !== 'object') return String(value ?? '');
  if (value === null) return '';
  // A time is a fraction of a day, so 19:00:00 can arrive a millisecond early.
  const moment = new Date(Math.round(Number(value) / 1000) * 1000);
  if (Number.isNaN(moment.valueOf())) return '########';
  return moment.toISOString().replace('T', ' ').replace('.000Z', '');
}
