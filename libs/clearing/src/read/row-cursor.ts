import type { Path, Report, Result } from 'kopeck/outcome';
import { takeAt } from './paths';

/** Goes through a list of the book. Paths are built only for problems, as most rows have none. */
export class RowCursor {
  list = '';
  index = 0;
  private readonly warnedOf = new Set<Result<unknown>>();

  constructor(private readonly report: Report) {}

  each<Row>(list: string, rows: readonly Row[] | undefined, read: (row: Row) => void): void {
    this.list = list;
    rows?.forEach((row, index) => {
      this.index = index;
      read(row);
    });
  }

  pathOf(field?: string): Path {
    return field ? [this.list, this.index, field] : [this.list, this.index];
  }

  /** Many rows share one result. Its problems are each row's, and its warnings the first row's. */
  take<T>(result: Result<T>, field?: string): T | undefined {
    if (result.ok) {
      if (result.warnings.length === 0 || this.warnedOf.has(result)) return result.value;
      this.warnedOf.add(result);
    }
    return takeAt(result, this.pathOf(field), this.report);
  }
}
