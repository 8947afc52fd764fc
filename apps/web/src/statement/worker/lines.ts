import type { ClearBookMutation, Currency, ObligationKind } from '../../api/generated';

export type Payload = ClearBookMutation['clearBook'];

export interface Owner {
  readonly account?: string | null;
  readonly client?: string | null;
}

/** One amount of a statement, whether of an option or of a future. */
export interface Line extends Owner {
  readonly kind: ObligationKind | 'FUTURE_MARGIN';
  readonly code: string;
  readonly shortCode?: string | null;
  readonly date: string;
  readonly dueDate: string;
  readonly amount: string;
  readonly currency: Currency;
}

export function sameOwner(one: Owner, other: Owner): boolean {
  return one.account === other.account && (one.client || null) === (other.client || null);
}

function compare(one?: string | null, other?: string | null): number {
  if (one === other) return 0;
  return (one ?? '') < (other ?? '') ? -1 : 1;
}

export function linesOf({ obligations, futureMargins }: Payload): Line[] {
  const lineOf = (
    kind: Line['kind'],
    { code, shortCode }: Pick<Line, 'code' | 'shortCode'>,
    of: Omit<Line, 'kind' | 'code'>,
  ): Line => {
    const { account, client, date, dueDate, amount, currency } = of;
    return { kind, code, shortCode, account, client, date, dueDate, amount, currency };
  };
  return [
    ...obligations.map((each) => lineOf(each.kind, each.contract, each)),
    ...futureMargins.map((each) => lineOf('FUTURE_MARGIN', each.future, each)),
  ].sort(
    (a, b) =>
      compare(a.date, b.date) || compare(a.account, b.account) || compare(a.client, b.client),
  );
}
