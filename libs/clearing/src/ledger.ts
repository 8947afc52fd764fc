import type { PlainDate } from 'kopeck/calendar';
import type { Currency } from 'kopeck/contracts';
import { type Decimal, formatMoney } from 'kopeck/decimal';
import type { Delivery } from 'kopeck/expiration';
import type { Figure } from 'kopeck/formula';
import { Obligation, type ObligationKind, type Occasion } from 'kopeck/obligation';
import type { Position, Statement, Total } from './book';
import type { Holding, Owner } from './holdings';
import { inKeyOrder, obtain } from './maps';

const newList = <T>(): T[] => [];
const newSums = (): Map<PlainDate, Decimal> => new Map();

/**
 * Collects a statement. Holdings must be posted in the order of account, client and contract: filed
 * by date, their entries are then in the statement's order with no sorting.
 */
export class Ledger {
  private readonly obligations = new Map<PlainDate, Obligation[]>();
  private readonly deliveries = new Map<PlainDate, Delivery[]>();
  private readonly totals = new Map<PlainDate, Total[]>();
  private readonly positions: Position[] = [];
  /** The running totals of the owner being posted. */
  private readonly sums = new Map<Currency, Map<PlainDate, Decimal>>();
  private owner?: Owner;

  owe(
    owner: Owner,
    kind: ObligationKind,
    occasion: Occasion,
    amount: Figure,
    recompute: () => Figure,
  ): void {
    const { value } = amount;
    if (value.isZero()) return;
    const obligation = new Obligation(kind, occasion, amount, owner, recompute);
    obtain(this.obligations, occasion.date, newList<Obligation>).push(obligation);

    if (owner !== this.owner) this.closeTotals();
    this.owner = owner;
    const sums = obtain(this.sums, occasion.currency, newSums);
    sums.set(occasion.dueDate, sums.get(occasion.dueDate)?.plus(value) ?? value);
  }

  deliver(delivery: Delivery): void {
    obtain(this.deliveries, delivery.date, newList<Delivery>).push(delivery);
  }

  carry({ owner, instrument }: Holding, quantity: number, price?: Figure): void {
    if (quantity === 0) return;
    const { account, client } = owner;
    const settlementPrice = price?.toString() ?? null;
    this.positions.push({
      account,
      client,
      code: instrument.contract.code,
      quantity,
      settlementPrice,
    });
  }

  statement(): Statement {
    this.closeTotals();
    return {
      obligations: inDateOrder(this.obligations),
      totals: inDateOrder(this.totals),
      deliveries: inDateOrder(this.deliveries),
      positions: this.positions,
    };
  }

  private closeTotals(): void {
    if (!this.owner) return;
    const { account, client } = this.owner;
    for (const currency of [...this.sums.keys()].sort()) {
      for (const [dueDate, sum] of this.sums.get(currency) ?? []) {
        const total = { dueDate, account, client, amount: formatMoney(sum), currency };
        obtain(this.totals, dueDate, newList<Total>).push(total);
      }
    }
    this.sums.clear();
  }
}

function inDateOrder<T>(byDate: ReadonlyMap<PlainDate, T[]>): T[] {
  return ([] as T[]).concat(...inKeyOrder(byDate));
}
