import { XMLParser } from 'fast-xml-parser';
import type { Place } from '../places/place';
import { type Block, blockOfRecords, isRecord, textOf } from './block';

const PARSER = new XMLParser({
  ignoreAttributes: false,
  attributeNamePrefix: '',
  // No code, date or number has an entity in it, and expanding them is how XML is made to explode.
  processEntities: false,
  captureMetaData: true,
});
const META_DATA = XMLParser.getMetaDataSymbol() as symbol;

/** The blocks of a reply in XML. Undefined if it is not one, or is cut short. */
export function xmlBlocks(text: string, place: Place): Block[] | undefined {
  if (!text.trimEnd().endsWith('</document>')) return undefined;
  let root: unknown;
  try {
    root = PARSER.parse(text);
  } catch {
    return undefined;
  }
  const lineAt = lineCounter(text);
  const blocks = childrenOf(root, 'document', 'data').map((data) => {
    const records = childrenOf(data, 'rows', 'row').map((fields) => {
      const { startIndex = 0 } = Reflect.get(fields, META_DATA) ?? {};
      return { line: lineAt(startIndex), fields };
    });
    return blockOfRecords(textOf(data['id']), records, place);
  });
  return blocks.length > 0 ? blocks : undefined;
}

function childrenOf(parent: unknown, ...path: string[]): Record<string, unknown>[] {
  return path.reduce(
    (nodes, name) => nodes.flatMap((node) => node[name]).filter(isRecord),
    [parent].filter(isRecord),
  );
}

/** The line at an offset, for offsets that are asked in order. */
function lineCounter(text: string): (offset: number) => number {
  let [line, end] = [1, text.indexOf('\n')];
  return (offset) => {
    for (; end >= 0 && end < offset; end = text.indexOf('\n', end + 1)) line++;
    return line;
  };
}
