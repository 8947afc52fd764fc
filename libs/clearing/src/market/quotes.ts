import type { PlainDate } from 'kopeck/calendar';
import type { DecimalInput } from 'kopeck/decimal';
import type { Figure } from 'kopeck/formula';
import { type Failure, failure, type Path, type Result } from 'kopeck/outcome';
import { obtain } from '../keyed';
import { twoValues } from './market-reasons';

/** A row of prices or rates, not yet read. */
export interface QuoteRow {
  readonly input: DecimalInput;
  readonly list: string;
  readonly index: number;
}

export type RowsByDay = Map<PlainDate, QuoteRow[]>;

/** A row that cannot be used. */
export interface BadRow {
  readonly refusal: Failure;
  readonly path: Path;
}

/** What the rows of one day say. */
export interface Quote {
  /** Undefined when a row cannot be read. */
  readonly value: Figure | undefined;
  /** Where the value is. */
  readonly path: Path;
  readonly unreadable: readonly BadRow[];
  /** The rows that disagree with the first. */
  readonly conflicts: readonly BadRow[];
}

/** The daily prices of one thing, or the rates of one currency. Each day is read once, on demand. */
export class Quotes {
  private readonly read = new Map<PlainDate, Quote>();

  constructor(
    private readonly field: 'price' | 'rate',
    private readonly name: string,
    private readonly rows: RowsByDay,
    private readonly parse: (input: DecimalInput) => Result<Figure>,
  ) {}

  get days(): PlainDate[] {
    return [...this.rows.keys()];
  }

  /** Undefined when no row is for that day. */
  on(date: PlainDate): Quote | undefined {
    const rows = this.rows.get(date);
    return rows && obtain(this.read, date, () => this.quoteOf(rows, date));
  }

  private quoteOf(rows: readonly QuoteRow[], date: PlainDate): Quote {
    const { field, name } = this;
    const [unreadable, conflicts]: [BadRow[], BadRow[]] = [[], []];
    let first: { value: Figure; path: Path } | undefined;
    for (const { input, list, index } of rows) {
      const result = this.parse(input);
      const path = [list, index, field];
      if (!result.ok) {
        unreadable.push({ refusal: result, path });
      } else if (!first) {
        first = { value: result.value, path };
      } else if (!result.value.value.eq(first.value.value)) {
        const message = twoValues({ field, name, date, first: first.value, value: result.value });
        conflicts.push({ refusal: failure('INVALID_INPUT', message), path });
      }
    }
    const value = unreadable.length === 0 ? first?.value : undefined;
    return { value, path: first?.path ?? [], unreadable, conflicts };
  }
}
