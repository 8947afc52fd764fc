import type {
  DeliveryFragment,
  DifferenceFragment,
  PositionFragment,
  TotalFragment,
} from '../../api/generated';
import { dailySums, type Sums } from './daily-sums';
import { type Line, linesOf, type Owner, type Payload, sameOwner } from './lines';

interface Tables {
  readonly lines: readonly Line[];
  readonly totals: readonly TotalFragment[];
  readonly deliveries: readonly DeliveryFragment[];
  readonly positions: readonly PositionFragment[];
  /** Absent when nothing was compared. */
  readonly differences?: readonly DifferenceFragment[];
}

export interface Statement extends Tables {
  readonly accounts: readonly string[];
  /** The accounts for which the broker gave figures. */
  readonly compared: ReadonlySet<string>;
}

/** The statement of one account, or of all. */
export interface Selection extends Tables {
  readonly account: string | undefined;
  readonly hasManyOwners: boolean;
  readonly sums: readonly Sums[];
}

function ownersIn({ lines, deliveries, positions, differences = [] }: Tables): Owner[] {
  return [...lines, ...deliveries, ...positions, ...differences];
}

export function statementOf(
  payload: Payload,
  differences: readonly DifferenceFragment[] | undefined,
  compared: ReadonlySet<string>,
): Statement {
  const { totals, deliveries, positions } = payload;
  const tables = { lines: linesOf(payload), totals, deliveries, positions, differences };
  const owners = ownersIn(tables);
  return {
    ...tables,
    compared,
    accounts: [...new Set(owners.map(({ account }) => account ?? ''))].sort(),
  };
}

export function select(statement: Statement, account: string | undefined): Selection {
  const keep = <Row extends Owner>(rows: readonly Row[]): readonly Row[] =>
    account === undefined ? rows : rows.filter((row) => row.account === account);
  const isCompared = account === undefined || statement.compared.has(account);
  const tables = {
    lines: keep(statement.lines),
    totals: keep(statement.totals),
    deliveries: keep(statement.deliveries),
    positions: keep(statement.positions),
    differences: isCompared ? statement.differences && keep(statement.differences) : undefined,
  };
  const [first = {}, ...others] = ownersIn(tables);
  const hasManyOwners = others.some((owner) => !sameOwner(owner, first));
  return { ...tables, account, hasManyOwners, sums: dailySums(tables.lines) };
}
