import type { ReactNode } from 'react';
import type { TotalFragment } from '../../api/generated';
import { useWords } from '../../language/language';
import { Day } from '../../ui/values';
import { sameOwner } from '../worker/lines';
import { AMOUNT_WIDTH, HEADERS, Opener, TablePanel, useOwnerColumn } from './cells';
import { useReport } from './report-context';

const WORDS = { ...HEADERS, title: { EN: 'Totals by due date', RU: 'Итоги по датам платежа' } };

export function Totals({ rows }: { readonly rows: readonly TotalFragment[] }): ReactNode {
  const words = useWords(WORDS);
  const { openSum } = useReport();
  const open = (total: TotalFragment): void =>
    openSum(
      (line) =>
        line.dueDate === total.dueDate &&
        line.currency === total.currency &&
        sameOwner(line, total),
    );

  return (
    <TablePanel<TotalFragment>
      title={words.title}
      rows={rows}
      columns={[
        { title: words.dueDate, folded: 'lead', cell: ({ dueDate }) => <Day value={dueDate} /> },
        useOwnerColumn(),
        {
          title: words.amount,
          width: AMOUNT_WIDTH,
          align: 'end',
          folded: 'figure',
          cell: (total, tabIndex) => (
            <Opener
              value={total.amount}
              currency={total.currency}
              tabIndex={tabIndex}
              onOpen={() => open(total)}
            />
          ),
        },
      ]}
    />
  );
}
