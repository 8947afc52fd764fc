// What must be known or mended in a sheet's XML before read-excel-file is given it.

const ADDRESS = /\sr\s*=\s*["']([^"'\d]*)([^"']*)["']/g;
const ROW = /<(?:\w+:)?row[\s/>]/g;
const FAILED = /(<(?:\w+:)?c\s[^<>]*\bt=["'])e(["'])/g;
const NEVER_COMPUTED =
  /<c (r="\w+")(?![^<>]*t="str")[^<>]*><f>[^<]*<\/f>(?:<v ?\/>|<v><\/v>)?<\/c>/g;

/** The library fills a sheet out to its last row and column, however few cells it has. */
export function cellCountOf(xml: string): number {
  let [rows, columns] = [0, 1];
  while (ROW.test(xml)) rows++;
  for (const [, letters = '', digits] of xml.matchAll(ADDRESS)) {
    let column = 0;
    for (const letter of letters) column = column * 26 + Math.abs(letter.charCodeAt(0) - 64);
    columns = Math.max(columns, column);
    rows = Math.max(rows, Number(digits));
  }
  // An empty row costs about as much as ten cells.
  return rows * Math.max(columns, 10);
}

/** The library reads a formula with no result as an empty cell. As text, it will be refused. */
export function showFailedFormulas(xml: string): string {
  return xml.replace(FAILED, '$1str$2').replace(NEVER_COMPUTED, '<c $1 t="str"><v>#VALUE!</v></c>');
}

/** Cells that have only a format can run to a sheet's last row, and say nothing. */
export function withoutBlanks(xml: string): string {
  return xml.replace(/<c r=[^<>]*\/>/g, '').replace(/<row r=[^<>]*(?:\/>|><\/row>)/g, '');
}
