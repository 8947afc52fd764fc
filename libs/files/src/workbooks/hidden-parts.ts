import { XMLParser } from 'fast-xml-parser';

const PARSER = new XMLParser({
  ignoreAttributes: false,
  attributeNamePrefix: '',
  removeNSPrefix: true,
  trimValues: false,
  // This also reads a character that is written by its number.
  htmlEntities: true,
});
const SHEET = /<(?:\w+:)?sheet\s[^<>]*\/>/g;
const HIDDEN_ROW = /<(?:\w+:)?row\s[^<>]*\bhidden=["'](?:1|true)["']/;

/** The names of the sheets that Excel does not show, given the text of `workbook.xml`. */
export function hiddenSheetsOf(xml: string): Set<string> {
  const sheets = Array.from(
    xml.matchAll(SHEET),
    ([tag]): Record<string, string> => PARSER.parse(tag).sheet,
  );
  return new Set(
    sheets.flatMap(({ name = '', state = '' }) => (/hidden/i.test(state) ? name : [])),
  );
}

/** A filter hides rows in the same way. */
export const hasHiddenRows = (xml: string): boolean => HIDDEN_ROW.test(xml);
