import type { PlainDate } from 'kopeck/calendar';
import type { Contract, Currency } from 'kopeck/contracts';
import { formatMoney } from 'kopeck/decimal';
import { Figure, type Step } from 'kopeck/formula';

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

/** Until 2026-03-20 the Moscow Exchange also cleared at midday. Any other amount is the evening's. */
export type Clearing = 'MIDDAY' | 'EVENING';

/** On what, when and in which currency an obligation arises. */
export interface Occasion {
  readonly contract: Contract;
  readonly date: PlainDate;
  readonly dueDate: PlainDate;
  readonly currency: Currency;
  /** EVENING by default. */
  readonly clearing?: Clearing;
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
  readonly clearing: Clearing;
  /** Positive when the account is paid, negative when it pays. */
  readonly amount: string;
  readonly currency: Currency;
  readonly #figure: () => Figure;

  /** A book passes the finished amount and `recompute`, so that it need not keep the working. */
  constructor(
    kind: ObligationKind,
    occasion: Occasion,
    amount: Figure | string,
    party: Party = NO_PARTY,
    recompute: () => Figure = keep(amount),
  ) {
    this.kind = kind;
    this.contract = occasion.contract;
    this.account = party.account;
    this.client = party.client;
    this.date = occasion.date;
    this.dueDate = occasion.dueDate;
    this.clearing = occasion.clearing ?? 'EVENING';
    this.amount = typeof amount === 'string' ? amount : formatMoney(amount.value);
    this.currency = occasion.currency;
    this.#figure = recompute;
  }

  /** How the amount was reached. The last step's value is the amount. */
  steps(): Step[] {
    return this.#figure().explain();
  }
}

function keep(amount: Figure | string): () => Figure {
  return () => (typeof amount === 'string' ? Figure.of(amount) : amount);
}
