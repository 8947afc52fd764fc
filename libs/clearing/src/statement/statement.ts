import type { PlainDate } from 'kopeck/calendar';
import type { Currency } from 'kopeck/contracts';
import type { Delivery } from 'kopeck/expiration';
import type { Obligation } from 'kopeck/obligation';
import type { FutureMargin } from './future-margin';

export interface Total {
  readonly dueDate: PlainDate;
  readonly account: string;
  readonly client: string | null;
  readonly amount: string;
  readonly currency: Currency;
}

export interface Position {
  readonly account: string;
  readonly client: string | null;
  /** The long code, unless the contract has none or its date is only estimated. */
  readonly code: string;
  readonly quantity: number;
  readonly settlementPrice: string | null;
}

export interface Statement {
  /** The options' amounts, one for each date, owner, contract and kind, in that order. None is zero. */
  readonly obligations: readonly Obligation[];
  /** The futures' amounts, one for each date, owner and future, in that order. None is zero. */
  readonly futureMargins: readonly FutureMargin[];
  /** What each owner is paid on balance, sorted by due date, then owner and currency. */
  readonly totals: readonly Total[];
  readonly deliveries: readonly Delivery[];
  /** What is carried out of the period, in the shape that the next call takes. */
  readonly positions: readonly Position[];
}
