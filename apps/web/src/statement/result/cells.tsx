import type { ReactNode } from 'react';
import { useWords } from '../../language/language';
import { Panel } from '../../ui/layout';
import { type Column, LongTable } from '../../ui/long-table';
import { Amount, Figure } from '../../ui/values';
import type { Owner } from '../worker/lines';
import { useReport } from './report-context';

/** The headers that several tables share. */
export const HEADERS = {
  owner: { EN: 'Account', RU: 'Счёт' },
  date: { EN: 'Day', RU: 'День' },
  dueDate: { EN: 'Due date', RU: 'Дата платежа' },
  contract: { EN: 'Contract', RU: 'Контракт' },
  quantity: { EN: 'Quantity', RU: 'Количество' },
  amount: { EN: 'Amount', RU: 'Сумма' },
  none: { EN: 'None', RU: 'Нет' },
};

export const DATE_WIDTH = '5.75rem';
export const AMOUNT_WIDTH = '9.25rem';

export function ownerOf({ account, client }: Owner): string {
  return client ? `${account} / ${client}` : (account ?? '');
}

export function useOwnerColumn(): Column<Owner> | false {
  const title = useWords(HEADERS).owner;
  return useReport().hasManyOwners && { title, cell: ownerOf };
}

interface OpenerProps {
  readonly value: string;
  readonly currency?: string;
  readonly tabIndex: number;
  readonly onOpen: () => void;
}

/** An amount that opens into how it was reached. */
export function Opener({ value, currency, tabIndex, onOpen }: OpenerProps): ReactNode {
  return (
    <button className="opener" aria-haspopup="dialog" tabIndex={tabIndex} onClick={onOpen}>
      <Amount value={value} currency={currency} />
    </button>
  );
}

interface TablePanelProps<Row> {
  readonly title: string;
  readonly columns: readonly (Column<Row> | false)[];
  readonly rows: readonly Row[];
  readonly tools?: ReactNode;
}

export function TablePanel<Row>({ title, columns, rows, tools }: TablePanelProps<Row>): ReactNode {
  const { none } = useWords(HEADERS);
  if (rows.length === 0) return <Panel title={title} note={none} />;
  return (
    <Panel title={title} note={<Figure value={rows.length} />} tools={tools}>
      <LongTable label={title} columns={columns} rows={rows} />
    </Panel>
  );
}
