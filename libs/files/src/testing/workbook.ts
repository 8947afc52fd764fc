import { strToU8, zipSync } from 'fflate';

/** Text, a number, a moment in UTC, or a cell's own XML from its type on. */
type Cell = string | number | Date | { xml: string };

const MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
const RELATIONS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const DAY_ZERO = Date.UTC(1899, 11, 30);
/** Excel's own formats 14 and 21, a date and a time. */
const STYLES = `<styleSheet ${MAIN}><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="21"/></cellXfs></styleSheet>`;

const escape = (text: string) => text.replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);

function bodyOf(cell: Cell): string {
  if (typeof cell === 'string') return ` t="inlineStr"><is><t>${escape(cell)}</t></is>`;
  if (typeof cell === 'number') return `><v>${cell}</v>`;
  if ('xml' in cell) return cell.xml;
  const days = (cell.valueOf() - DAY_ZERO) / 86_400_000;
  return ` s="${days < 1 ? 2 : 1}"><v>${days}</v>`;
}

/** The parts of an .xlsx file. A sheet or a row whose name or first cell ends in `?` is hidden. */
export function partsOf(sheets: Record<string, Cell[][]>): Record<string, string> {
  const entries = Object.entries(sheets);
  const isHidden = (name?: Cell) => typeof name === 'string' && name.endsWith('?');
  const tags = entries.map(([name], i) => {
    const state = isHidden(name) ? 'hidden' : 'visible';
    return `<sheet name="${escape(name)}" sheetId="${i + 1}" state="${state}" r:id="r${i}"/>`;
  });
  const links = entries.map(
    (_, i) =>
      `<Relationship Id="r${i}" Type="${RELATIONS}/worksheet" Target="worksheets/sheet${i}.xml"/>`,
  );
  const rowOf = (cells: Cell[], y: number) => {
    const xml = cells.map((cell, x) =>
      cell === '' ? '' : `<c r="${String.fromCharCode(65 + x)}${y + 1}"${bodyOf(cell)}</c>`,
    );
    return `<row r="${y + 1}"${isHidden(cells[0]) ? ' hidden="1"' : ''}>${xml.join('')}</row>`;
  };
  return {
    'xl/workbook.xml': `<workbook ${MAIN} xmlns:r="${RELATIONS}"><sheets>${tags.join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${links.join('')}<Relationship Id="s" Type="${RELATIONS}/styles" Target="styles.xml"/></Relationships>`,
    'xl/styles.xml': STYLES,
    ...Object.fromEntries(
      entries.map(([, rows], i) => [
        `xl/worksheets/sheet${i}.xml`,
        `<worksheet ${MAIN}><sheetData>${rows.map(rowOf).join('')}</sheetData></worksheet>`,
      ]),
    ),
  };
}

export const zipOf = (parts: Record<string, string>) =>
  zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])));

export const workbook = (sheets: Record<string, Cell[][]>) => zipOf(partsOf(sheets));
