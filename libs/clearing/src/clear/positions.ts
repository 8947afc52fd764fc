import type { Figure } from 'kopeck/formula';
import { MAX_QUANTITY } from 'kopeck/obligation';
import type { Report } from 'kopeck/outcome';
import type { BookTrade, Holding } from '../read/holdings';
import type { Position } from '../statement/statement';
import type { Clearing } from './clearing';
import { positionTooLarge } from './ending-reasons';

export const NO_TRADES: readonly BookTrade[] = [];

/** A position after a day's trades. It must stay a quantity that a later call can take. */
export function afterTrades(
  quantity: number,
  trades: readonly BookTrade[],
  { owner: { account }, instrument }: Holding,
  report: Report,
): number {
  let net = quantity;
  for (const trade of trades) net += trade.quantity;
  if (Math.abs(net) > MAX_QUANTITY) {
    const message = positionTooLarge({
      account,
      code: instrument.contract.code,
      limit: MAX_QUANTITY,
    });
    report.error('LIMIT_EXCEEDED', [trades.length > 0 ? 'trades' : 'positions'], message);
  }
  return net;
}

/** What a holding carries out of the period. */
export function carriedOut(
  holding: Holding,
  quantity: number,
  price: Figure | undefined,
  { lifespans }: Clearing,
): Position {
  lifespans.requireCarried(holding);
  const { account, client } = holding.owner;
  const { code } = holding.instrument.contract;
  return { account, client, code, quantity, settlementPrice: price?.toString() ?? null };
}
