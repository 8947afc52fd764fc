import type { Statement } from 'kopeck/clearing';

export type Amount = Statement['obligations'][number] | Statement['futureMargins'][number];

export interface Owner {
  readonly account: string | null;
  readonly client: string | null;
}

export const instrumentOf = (amount: Amount): { code: string; shortCode: string | null } =>
  'future' in amount ? amount.future : amount.contract;

export const kindOf = (amount: Amount): Statement['obligations'][number]['kind'] =>
  'future' in amount ? 'VARIATION_MARGIN' : amount.kind;

/** It sorts by account, and then by client, with no client first. */
export const keyOf = ({ account, client }: Owner): string =>
  client === null ? `${account}` : `${account}\0${client}`;

/** The options' amounts and the futures' in one list, by date. */
export function amountsOf({ obligations, futureMargins }: Statement): Amount[] {
  return [...obligations, ...futureMargins].sort(
    (a, b) => Number(a.date > b.date) - Number(a.date < b.date),
  );
}
