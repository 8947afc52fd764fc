import type { Place } from '../places/place';
import type { Row } from '../tables/table';
import { type Block, blockOfRecords, isRecord, textOf } from './block';

const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"?|-?\d[\d.eE+-]*|[[{\n]/g;
const MAX_DEPTH = 8;

/** The blocks of a reply in JSON, plain or extended. Undefined if it is neither. */
export function jsonBlocks(text: string, place: Place): Block[] | undefined {
  const parsed = parseExactly(text);
  if (!parsed) return undefined;
  const { value, lines } = parsed;
  const lineOf = (part: unknown): number => lines.get(part) ?? 1;
  const rowOf = (cells: unknown[]): Row => ({ line: lineOf(cells), cells: cells.map(textOf) });

  const entries = [value]
    .flat()
    .filter(isRecord)
    .flatMap((part) => Object.entries(part));
  const blocks = entries.flatMap(([name, body]): Block[] => {
    if (Array.isArray(body)) {
      const records = body.filter(isRecord).map((fields) => ({ line: lineOf(fields), fields }));
      return [blockOfRecords(name, records, place)];
    }
    const { columns, data } = isRecord(body) ? body : ({} as Record<string, unknown>);
    if (!Array.isArray(columns) || !Array.isArray(data) || !data.every(Array.isArray)) return [];
    const rows = data.map(rowOf);
    return [{ name, place, separator: null, above: [], header: rowOf(columns), rows }];
  });
  return blocks.length > 0 ? blocks : undefined;
}

/** `JSON.parse`, but with each number as its own digits, and the line of each array and object. */
function parseExactly(text: string): { value: unknown; lines: Map<unknown, number> } | undefined {
  const starts: number[] = [];
  let line = 1;
  let value: unknown;
  try {
    const quoted = text.replace(TOKEN, (token) => {
      if (token === '\n') line++;
      else if (token === '[' || token === '{') starts.push(line);
      else if (!token.startsWith('"')) return `"${token.toLowerCase()}"`;
      return token;
    });
    value = JSON.parse(quoted);
  } catch {
    return undefined;
  }
  const lines = new Map<unknown, number>();
  const visit = (part: unknown, depth: number): boolean => {
    if (typeof part !== 'object' || part === null) return true;
    lines.set(part, starts[lines.size] ?? line);
    return depth < MAX_DEPTH && Object.values(part).every((inner) => visit(inner, depth + 1));
  };
  return visit(value, 0) ? { value, lines } : undefined;
}
