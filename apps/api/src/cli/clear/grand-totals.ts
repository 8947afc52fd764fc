import type { Total } from 'kopeck/clearing';
import { decimalOf, formatMoney } from 'kopeck/decimal';
import type { Language } from 'kopeck/outcome';
import { groupBy, inKeyOrder } from '../output/group-by';
import { keyOf, type Owner } from './amounts';

const ALL_CLIENTS = { EN: '(all clients)', RU: '(все клиенты)' };
const ALL_ACCOUNTS = { EN: '(all accounts)', RU: '(все счета)' };

interface GrandTotal extends Owner {
  readonly amount: string;
  readonly currency: string;
}

/** Currencies are never added together. */
function sumsOf(rows: readonly GrandTotal[], { account, client }: Owner): GrandTotal[] {
  return inKeyOrder(groupBy(rows, ({ currency }) => currency)).map((alike) => ({
    account,
    client,
    amount: formatMoney(alike.reduce((sum, { amount }) => sum.plus(amount), decimalOf(0))),
    currency: alike[0].currency,
  }));
}

/** The period's sum for each owner, for each account that has several, and for all accounts. */
export function grandTotalsOf(totals: readonly Total[], language: Language): GrandTotal[] {
  const accounts = inKeyOrder(groupBy(totals, ({ account }) => account));
  const rows = accounts.flatMap((ofAccount) => {
    const owners = inKeyOrder(groupBy(ofAccount, keyOf));
    const sums = owners.flatMap((ofOwner) => sumsOf(ofOwner, ofOwner[0]));
    const whole = { account: ofAccount[0].account, client: ALL_CLIENTS[language] };
    return owners.length > 1 ? [...sums, ...sumsOf(sums, whole)] : sums;
  });
  const whole = { account: ALL_ACCOUNTS[language], client: null };
  return accounts.length > 1 ? [...rows, ...sumsOf(totals, whole)] : rows;
}
