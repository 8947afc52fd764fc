import type { PlainDate } from 'kopeck/calendar';
import type { Contract, Currency } from 'kopeck/contracts';
import { formatMoney } from 'kopeck/decimal';
import type { Figure, Step } from 'kopeck/formula';

export type ObligationKind = 'PREMIUM' | 'VARIATION_MARGIN' | 'CASH_SETTLEMENT';

export interface Money {
  /** Always two decimal places. */
  readonly amount: string;
  readonly currency: Currency;
}

/** Whose a position is. Both are null outside a book. */
export interface Party {
  readonly account: string | null;
  readonly client: string | null;
}

export const NO_PARTY: Party = { account: null, client: null };

/** On what, when and in which currency an obligation arises. */
export interface Occasion {
  readonly contract: Contract;
  readonly date: PlainDate;
  readonly dueDate: PlainDate;
  readonly currency: Currency;
}

/** An amount that an account is to receive or pay. */
export class Obligation implements Money, Occasion, Party {
  readonly kind: ObligationKind;
  readonly contract: Contract;
  readonly account: string | null;
  readonly client: string | null;
  /** The trading day that gave rise to it. */
  readonly date: PlainDate;
  readonly dueDate: PlainDate;
  /** Positive when the account is paid, negative when it pays. */
  readonly amount: string;
  readonly currency: Currency;
  readonly #figure: () => Figure;

  /** A book passes `recompute`, so that it need not keep the working of every amount. */
  constructor(
    kind: ObligationKind,
    occasion: Occasion,
    figure: Figure,
    party: Party = NO_PARTY,
    recompute: () => Figure = keep(figure),
  ) {
    this.kind = kind;
    this.contract = occasion.contract;
    this.account = party.account;
    this.client = party.client;
    this.date = occasion.date;
    this.dueDate = occasion.dueDate;
    this.amount = formatMoney(figure.value);
    this.currency = occasion.currency;
    this.#figure = recompute;
  }

  /** How the amount was reached. The last step's value is the amount. */
  steps(): Step[] {
    return this.#figure().explain();
  }
}

function keep(figure: Figure): () => Figure {
  return () => figure;
}
