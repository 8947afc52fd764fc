import type { ReactNode } from 'react';
import type { DeliveryFragment, PositionFragment } from '../../api/generated';
import { useWords } from '../../language/language';
import type { Column } from '../../ui/long-table';
import { CodeLink, Day, Figure } from '../../ui/values';
import { DATE_WIDTH, HEADERS, TablePanel, useOwnerColumn } from './cells';
import { useReport } from './report-context';
import { SaveButton } from './save-button';

const WORDS = {
  ...HEADERS,
  deliveries: { EN: 'Deliveries', RU: 'Поставки' },
  option: { EN: 'Option', RU: 'Опцион' },
  future: { EN: 'Future', RU: 'Фьючерс' },
  price: { EN: 'Price', RU: 'Цена' },
  positions: { EN: 'Closing positions', RU: 'Позиции на конец периода' },
  settlementPrice: { EN: 'Settlement price', RU: 'Расчётная цена' },
  save: { EN: 'Save as CSV', RU: 'Сохранить в CSV' },
};

const quantityColumn = (title: string): Column<{ readonly quantity: number }> => ({
  title,
  width: '4.75rem',
  align: 'end',
  folded: 'figure',
  cell: ({ quantity }) => (
    <>
      {quantity > 0 && '+'}
      <Figure value={quantity} />
    </>
  ),
});

export function Deliveries({ rows }: { readonly rows: readonly DeliveryFragment[] }): ReactNode {
  const words = useWords(WORDS);
  return (
    <TablePanel<DeliveryFragment>
      title={words.deliveries}
      rows={rows}
      columns={[
        { title: words.date, width: DATE_WIDTH, cell: ({ date }) => <Day value={date} /> },
        useOwnerColumn(),
        {
          title: words.option,
          width: 'minmax(0, 2fr)',
          cell: ({ contract }) => <code>{contract.code}</code>,
        },
        { title: words.future, folded: 'lead', cell: ({ future }) => <code>{future}</code> },
        quantityColumn(words.quantity),
        {
          title: words.price,
          align: 'end',
          folded: 'titled',
          cell: ({ price }) => <Figure value={price} />,
        },
      ]}
    />
  );
}

interface PositionsProps {
  readonly rows: readonly PositionFragment[];
  readonly date: string;
}

export function Positions({ rows, date }: PositionsProps): ReactNode {
  const words = useWords(WORDS);
  const { worker, account } = useReport();
  return (
    <TablePanel<PositionFragment>
      title={words.positions}
      rows={rows}
      tools={
        <SaveButton className="plain" worker={worker} table="positions" account={account}>
          {words.save}
        </SaveButton>
      }
      columns={[
        useOwnerColumn(),
        {
          title: words.contract,
          folded: 'lead',
          cell: ({ code }, tabIndex) => <CodeLink code={code} near={date} tabIndex={tabIndex} />,
        },
        quantityColumn(words.quantity),
        {
          title: words.settlementPrice,
          width: '6.5rem',
          align: 'end',
          folded: 'titled',
          cell: ({ settlementPrice }) => <Figure value={settlementPrice} />,
        },
      ]}
    />
  );
}
