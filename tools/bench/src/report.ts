import { format } from 'prettier';

/** The tables of `docs/performance.md`, with their headers. */
const TABLES = {
  targets: ['Work', 'Target', 'Measured', 'Verdict'],
  servers: ['Work', 'Kopeck', 'Stock Apollo', 'Mercurius', 'Bare HTTP'],
  clearing: ['100,000 trades, ms', 'The clearing lib', 'The plain loop'],
  strain: ['Under strain', 'Measured'],
} as const;

export interface Row {
  readonly table: keyof typeof TABLES;
  readonly cells: readonly string[];
}

export const whole = (value: number): string => Math.round(value).toLocaleString('en-US');
export const times = (ratio: number): string => `${ratio.toFixed(2)}×`;

export const row = (table: Row['table'], ...cells: string[]): Row => ({ table, cells });

export function target(work: string, goal: string, measured: string, isMet: boolean): Row {
  return row('targets', work, goal, measured, isMet ? 'met' : 'missed');
}

export function markdownOf(rows: readonly Row[]): Promise<string> {
  const tables = Object.entries(TABLES).map(([name, header]) => {
    const own = rows.filter(({ table }) => table === name).map(({ cells }) => cells);
    const lines = own.length > 0 ? [header, header.map(() => '-'), ...own] : [];
    return lines
      .map((cells) => `| ${header.map((_, index) => cells[index] ?? '').join(' | ')} |`)
      .join('\n');
  });
  return format(tables.join('\n\n'), { parser: 'markdown' });
}
