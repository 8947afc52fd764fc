import type { PlainDate } from 'kopeck/calendar';
import type { Currency, Future } from 'kopeck/contracts';
import type { Figure, Step } from 'kopeck/formula';
import type { Money } from 'kopeck/obligation';

/** One day's variation margin on an owner's position in a future. */
export interface FutureMargin extends Money {
  readonly future: Future;
  readonly account: string;
  readonly client: string | null;
  /** The trading day that gave rise to it. */
  readonly date: PlainDate;
  readonly dueDate: PlainDate;
  /** Positive when the account is paid, negative when it pays. */
  readonly amount: string;
  /** How the amount was reached. The last step's value is the amount. */
  steps(): Step[];
}

export class ExplainedFutureMargin implements FutureMargin {
  readonly #figure: () => Figure;

  constructor(
    readonly future: Future,
    readonly account: string,
    readonly client: string | null,
    readonly date: PlainDate,
    readonly dueDate: PlainDate,
    readonly amount: string,
    readonly currency: Currency,
    figure: () => Figure,
  ) {
    this.#figure = figure;
  }

  steps(): Step[] {
    return this.#figure().explain();
  }
}
