import { definePhrase } from 'kopeck/internal/outcome';
import type { Place } from '../places/place';
import { readWorkbook } from '../workbooks/read-workbook';
import { beginsWith, countLines, decodeText } from './decode-text';
import { splitRows } from './split-rows';
import type { Grid } from './table';

const oldWorkbook = definePhrase('FILE_IS_XLS', {
  EN: 'This is an .xls workbook, or one with a password, and is not read. In Excel, choose Save As and "Excel Workbook (*.xlsx)", with no password.',
  RU: 'Это книга .xls или книга с паролем, а такие файлы Kopeck не читает. В Excel выберите «Сохранить как» и «Книга Excel (*.xlsx)», без пароля.',
});

const pdf = definePhrase('FILE_IS_PDF', {
  EN: 'This is a PDF, and is not read. Ask for the same report as .xlsx or CSV.',
  RU: 'Это файл PDF, а такие файлы Kopeck не читает. Запросите тот же отчёт в формате .xlsx или CSV.',
});

const SEPARATORS = [',', ';', '\t', '|'];
/** Excel's first line `sep=;`, which it may have quoted or padded on saving. */
const DECLARED = /^"?sep=([^\n"])"?[,;\t ]*(?=\n|$)/i;

/** The sheets of a workbook, or the text of any other file. A name says nothing of which it is. */
export async function openFile(
  bytes: Uint8Array,
  place: Place,
): Promise<readonly Grid[] | string | undefined> {
  if (beginsWith(bytes, 'd0cf11e0')) return place.refuse(oldWorkbook);
  if (beginsWith(bytes, '25504446')) return place.refuse(pdf);
  return beginsWith(bytes, '504b0304') ? readWorkbook(bytes, place) : decodeText(bytes, place);
}

export function gridsOf(content: readonly Grid[] | string, place: Place): readonly Grid[] {
  if (typeof content !== 'string') return content;
  const declared = DECLARED.exec(content)?.[1];
  const body = content.replace(DECLARED, '');
  const splits = (declared ? [declared] : SEPARATORS).map((separator) => ({
    separator,
    rows: { [Symbol.iterator]: () => splitRows(body, separator) },
  }));
  return [{ place, splits, lineCount: countLines(content) }];
}
