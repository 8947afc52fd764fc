import {
  type Contract,
  firmDateOf,
  type Future,
  identityOf,
  type MarginedRules,
  type UpfrontRules,
} from 'kopeck/contracts';
import type { History } from 'kopeck/internal/contracts';
import type { ContractDays } from 'kopeck/obligation';

export type Tradable = Contract | Future;

interface Resolved<C extends Tradable> {
  /** The same for all spellings of the code. */
  readonly identity: string;
  /** Under the exchange's last decision. A day's amounts take theirs from `history`. */
  readonly contract: C;
  readonly history: History<C>;
  readonly days: ContractDays;
}

export interface MarginedOption extends Resolved<Contract> {
  readonly kind: 'MARGINED';
  readonly rules: MarginedRules;
}

export interface UpfrontOption extends Resolved<Contract> {
  readonly kind: 'UPFRONT';
  readonly rules: UpfrontRules;
}

export interface FutureInstrument extends Resolved<Future> {
  readonly kind: 'FUTURE';
  readonly rules: MarginedRules;
}

export type Option = MarginedOption | UpfrontOption;
/** What is marked to market every day. */
export type Marked = MarginedOption | FutureInstrument;
/** An option or a future of the book, one for all spellings of its code. */
export type Instrument = Option | FutureInstrument;

export const isOption = (contract: Tradable): contract is Contract => 'strike' in contract;

/** A short code with no firm date goes by itself: its estimated long code may be another option's. */
export function keyOf(contract: Tradable): string {
  if (!isOption(contract)) return contract.code;
  const { code, expiry } = contract;
  return firmDateOf(expiry) ? identityOf(contract) : `${code} ${expiry.year}`;
}

/** The long code that an option has if its estimated date is right. */
export function estimatedCodeOf(contract: Tradable): string | undefined {
  return (isOption(contract) && !firmDateOf(contract.expiry) && contract.longCode) || undefined;
}
