import { MAX_QUANTITY } from 'kopeck/obligation';
import { quote, type Report } from 'kopeck/outcome';
import type { Trade } from 'kopeck/premium';
import type { Holding } from './holdings';
import type { Ledger } from './ledger';
import type { Sessions } from './sessions';

/** What the clearing of one holding reads from and writes to. */
export interface Desk {
  readonly sessions: Sessions;
  readonly ledger: Ledger;
  readonly report: Report;
}

export const NO_TRADES: readonly Trade[] = [];

/** A position after a day's trades. It must stay a quantity that a later call can take. */
export function afterTrades(
  quantity: number,
  trades: readonly Trade[],
  { owner, instrument }: Holding,
  report: Report,
): number {
  let net = quantity;
  for (const trade of trades) net += trade.quantity;
  if (Math.abs(net) > MAX_QUANTITY) {
    const message = `The position of ${quote(owner.account)} in ${instrument.contract.code} passes ${MAX_QUANTITY} contracts. Check its quantities.`;
    report.error('LIMIT_EXCEEDED', [trades.length > 0 ? 'trades' : 'positions'], message);
  }
  return net;
}

/** Trades in an order that does not depend on their rows', for an amount's explanation. */
export function inPriceOrder(trades: readonly Trade[]): Trade[] {
  return [...trades].sort(
    (a, b) => a.price.value.comparedTo(b.price.value) || a.quantity - b.quantity,
  );
}
