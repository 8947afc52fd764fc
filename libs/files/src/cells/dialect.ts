import type { CellKind, Layout, Row } from '../tables/table';

const DECIMAL_COMMA = /(?:^\D?0|\d{4}|\s\d{3}|\.\d{3}),\d+\)?$|,(?:\d\d?|\d{4,})\)?$/;
const DECIMAL_POINT = /(?:^\D?0|\d{4}|\s\d{3}|,\d{3})\.\d+\)?$|\.(?:\d\d?|\d{4,})\)?$/;
const THOUSANDS_COMMA = /\d,\d{3}[.,]\d/;
export const EITHER_FIRST = /^(\d\d?)([-/])(\d\d?)\2(\d{4})\b/;

/**
 * How a number that could mean two things is settled. A program that writes NO_THOUSANDS leaves no
 * doubt. An export is ALIKE throughout, so one cell speaks for another. Typed ONE_BY_ONE, none does.
 */
export type NumberStyle = 'NO_THOUSANDS' | 'ALIKE' | 'ONE_BY_ONE';

/**
 * What a table's own cells prove about those that could be read in two ways. The table is gone
 * through for a proof only once such a cell is met.
 */
export class Dialect {
  private readonly proofs = new Map<string, boolean>();

  constructor(
    private readonly rows: Iterable<Row>,
    private readonly layout: Layout,
    private readonly style: NumberStyle,
  ) {}

  /** What the comma of `3,512` marks, if the table leaves one reading. */
  get comma(): 'DECIMALS' | 'THOUSANDS' | undefined {
    if (this.style !== 'ALIKE') return this.style === 'NO_THOUSANDS' ? 'DECIMALS' : undefined;
    const marksThousands = this.hasNumber(THOUSANDS_COMMA);
    if (this.hasNumber(DECIMAL_COMMA)) return marksThousands ? undefined : 'DECIMALS';
    return marksThousands ? 'THOUSANDS' : undefined;
  }

  /** Whether the point of `28.050` may mark thousands: the table's decimals all follow commas. */
  get doubtsPoint(): boolean {
    if (this.style !== 'ALIKE') return false;
    return this.hasNumber(DECIMAL_COMMA) && !this.hasNumber(DECIMAL_POINT);
  }

  /** What `03/04/2027` begins with, if the table leaves one reading. */
  get first(): 'DAY' | 'MONTH' | undefined {
    const [isDay, isMonth] = [1, 3].map((group) =>
      this.has(`date ${group}`, ['DATE', 'MOMENT'], (cell) => {
        return Number(EITHER_FIRST.exec(cell)?.[group]) > 12;
      }),
    );
    if (isDay === isMonth) return undefined;
    return isDay ? 'DAY' : 'MONTH';
  }

  private hasNumber(pattern: RegExp): boolean {
    return this.has(pattern.source, ['DECIMAL', 'QUANTITY'], (cell) => pattern.test(cell));
  }

  private has(name: string, kinds: CellKind[], test: (cell: string) => boolean): boolean {
    const known = this.proofs.get(name);
    if (known !== undefined) return known;
    const indexes = this.layout.flatMap((column, index) =>
      column && kinds.includes(column.kind) ? [index] : [],
    );
    let isFound = false;
    for (const { cells } of this.rows) {
      isFound = indexes.some((index) => test(cells[index] ?? ''));
      if (isFound) break;
    }
    this.proofs.set(name, isFound);
    return isFound;
  }
}
