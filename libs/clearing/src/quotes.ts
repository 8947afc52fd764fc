import type { Period, PlainDate } from 'kopeck/calendar';
import type { DecimalInput } from 'kopeck/decimal';
import type { Figure } from 'kopeck/formula';
import type { Report, Result } from 'kopeck/outcome';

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

/** The daily values of one thing. A day's rows are read only when that day matters. */
export class Quotes {
  private readonly rows = new Map<PlainDate, Quote[]>();
  private readonly values = new Map<PlainDate, Figure | undefined>();

  constructor(
    /** As in "the dollar rate". */
    private readonly subject: string,
    private readonly source: QuoteList,
    private readonly report: Report,
  ) {}

  add(date: PlainDate, input: DecimalInput, index: number): void {
    const rows = this.rows.get(date);
    if (rows) rows.push({ input, index });
    else this.rows.set(date, [{ input, index }]);
  }

  /** Null when none was given, undefined when it was refused. */
  on(date: PlainDate): Figure | null | undefined {
    const rows = this.rows.get(date);
    if (!rows) return null;
    if (!this.values.has(date)) this.values.set(date, this.read(date, rows));
    return this.values.get(date);
  }

  /** Reports the bad and conflicting rows of a period. */
  check({ from, to }: Period): void {
    for (const date of this.rows.keys()) if (date >= from && date <= to) this.on(date);
  }

  private read(date: PlainDate, rows: readonly Quote[]): Figure | undefined {
    const { list, field, parse } = this.source;
    let first: Figure | undefined;
    for (const { input, index } of rows) {
      const result = parse(input);
      const value = result.ok
        ? result.value
        : this.report.take<Figure>(result, [list, index, field]);
      first ??= value;
      if (value && first && value !== first && !value.value.eq(first.value)) {
        const message = `Another row gives ${this.subject} on ${date} as ${first}, and this one as ${value}. Keep one.`;
        this.report.error('INVALID_INPUT', [list, index, field], message);
      }
    }
    return first;
  }
}
