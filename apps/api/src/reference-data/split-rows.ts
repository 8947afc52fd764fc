import { CsvError, parse } from 'csv-parse/sync';

export interface Row {
  /** The line on which the row begins, from 1. */
  readonly line: number;
  readonly cells: readonly string[];
  /** The same cells with the spaces and line breaks at their ends. */
  readonly untrimmed: readonly string[];
}

export interface Split {
  /** Those that have something in them. */
  readonly rows: readonly Row[];
  /** The line of a row whose quote is not closed. No rows follow it. */
  readonly brokenLine?: number;
}

/** Splits text whose lines end in `\n` into rows of trimmed cells. */
export function splitRows(text: string, separator: string): Split {
  const rows: Row[] = [];
  let line = 1;
  const keep = (record: string[]): null => {
    const cells = record.map(trim);
    if (cells.some(Boolean)) rows.push({ line, cells, untrimmed: record });
    line += record.join('').split('\n').length;
    return null;
  };
  try {
    parse(text, {
      delimiter: separator,
      record_delimiter: '\n',
      ltrim: true,
      relax_column_count: true,
      // Titles and notes are typed with bare quotes: ООО "Ромашка".
      relax_quotes: true,
      on_record: keep,
    });
    return { rows };
  } catch (error) {
    if (error instanceof CsvError) return { rows, brokenLine: line };
    throw error;
  }
}

/** The parser leaves the quotes on a cell that has spaces after them. */
function trim(cell: string): string {
  const text = cell.replace(/[\u200B-\u200D\u2060]/g, '').trim();
  return /^"([^"\n]*)"$/.exec(text)?.[1]?.trim() ?? text;
}
