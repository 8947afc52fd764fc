import { CsvError, parse } from 'csv-parse/sync';
import type { Row } from './table';

const CHUNK_LENGTH = 16_384;

/**
 * Splits text whose lines end in `\n` into the rows that have something in them. It goes a chunk
 * at a time, so that a large file's cells are never all in memory. Only quotes need a parser: a
 * chunk with none is cut at its separators, several times faster.
 */
export function* splitRows(text: string, separator: string): Generator<Row> {
  let [start, line, length] = [0, 1, CHUNK_LENGTH];
  while (start < text.length) {
    const end = text.indexOf('\n', start + length) + 1 || text.length;
    const chunk = text.slice(start, end);
    const hasQuotes = chunk.includes('"');
    const { records, isBroken } = hasQuotes ? parseQuoted(chunk, separator) : cut(chunk, separator);
    if (isBroken && end < text.length) {
      // The chunk may have ended inside a cell.
      length *= 4;
      continue;
    }
    for (const record of records) {
      const cells = record.map(hasQuotes ? unquote : trim);
      if (cells.some(Boolean)) yield { line, cells, untrimmed: hasQuotes ? record : undefined };
      line += hasQuotes ? record.join('').split('\n').length : 1;
    }
    if (isBroken) yield { line, cells: [], isBroken };
    [start, length] = [end, CHUNK_LENGTH];
  }
}

interface Records {
  readonly records: readonly string[][];
  readonly isBroken: boolean;
}

function cut(chunk: string, separator: string): Records {
  const lines = chunk.split('\n');
  if (lines.at(-1) === '') lines.pop();
  return { records: lines.map((line) => line.split(separator)), isBroken: false };
}

function parseQuoted(chunk: string, separator: string): Records {
  const records: string[][] = [];
  try {
    parse(chunk, {
      delimiter: separator,
      record_delimiter: '\n',
      ltrim: true,
      relax_column_count: true,
      // Titles and notes are typed with bare quotes: ООО "Ромашка".
      relax_quotes: true,
      on_record: (record: string[]) => void records.push(record),
    });
    return { records, isBroken: false };
  } catch (error) {
    if (error instanceof CsvError) return { records, isBroken: true };
    throw error;
  }
}

const trim = (cell: string): string => cell.trim();

/** The parser leaves the quotes on a cell that has spaces after them, and on Excel's `="007"`. */
function unquote(cell: string): string {
  const text = cell.trim();
  return text.endsWith('"') ? (/^=?"([^"\n]*)"$/.exec(text)?.[1]?.trim() ?? text) : text;
}
