import type { Period, PlainDate } from 'kopeck/calendar';
import type { DecimalInput } from 'kopeck/decimal';
import type { Figure } from 'kopeck/formula';
import type { Failure, Path, Report, Result } from 'kopeck/outcome';
import { obtain } from './maps';

/** Where a list's rows are, and what its values are called. */
export interface QuoteList {
  readonly list: string;
  readonly field: string;
  readonly parse: (input: DecimalInput) => Result<Figure>;
}

interface Quote {
  readonly input: DecimalInput;
  readonly index: number;
}

/** A row that could not be read. */
export interface BadRow {
  readonly refusal: Failure;
  readonly path: Path;
}

/** The daily values of one thing. A bad row is an error only on a day that needs it. */
export class Quotes {
  private readonly rows = new Map<PlainDate, Quote[]>();
  private readonly values = new Map<PlainDate, Figure | undefined>();
  private readonly needed = new Set<PlainDate>();

  constructor(
    /** As in "the dollar rate". */
    private readonly subject: string,
    private readonly source: QuoteList,
  ) {}

  add(date: PlainDate, input: DecimalInput, index: number): void {
    const rows = this.rows.get(date);
    if (rows) rows.push({ input, index });
    else this.rows.set(date, [{ input, index }]);
  }

  /** Null when none was given, undefined when a row of that day is bad. */
  on(date: PlainDate): Figure | null | undefined {
    const rows = this.rows.get(date);
    if (!rows) return null;
    return obtain(this.values, date, () => {
      const results = rows.map(({ input }) => this.source.parse(input));
      return results.every((result) => result.ok) ? results[0]?.value : undefined;
    });
  }

  /** As `on`, for a caller whose answer depends on the value. */
  need(date: PlainDate): Figure | null | undefined {
    this.needed.add(date);
    return this.on(date);
  }

  /** Reports conflicts, and the bad rows that were needed. Returns the period's other bad rows. */
  check({ from, to }: Period, report: Report): BadRow[] {
    const { list, field, parse } = this.source;
    const unneeded: BadRow[] = [];
    for (const [date, rows] of this.rows) {
      const isNeeded = this.needed.has(date);
      if (!isNeeded && (date < from || date > to)) continue;

      let first: Figure | undefined;
      for (const { input, index } of rows) {
        const result = parse(input);
        if (!result.ok) {
          if (isNeeded) report.take(result, [list, index, field]);
          else unneeded.push({ refusal: result, path: [list, index, field] });
        } else if (!first) {
          first = result.value;
        } else if (!result.value.value.eq(first.value)) {
          const message = `Another row gives ${this.subject} on ${date} as ${first}, and this one as ${result.value}. Keep one.`;
          report.error('INVALID_INPUT', [list, index, field], message);
        }
      }
    }
    return unneeded;
  }
}
