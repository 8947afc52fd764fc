import type { ReactNode } from 'react';
import type { DifferenceFragment } from '../../api/generated';
import { formatNumber } from '../../language/format';
import { useLanguage, useWords } from '../../language/language';
import { Panel } from '../../ui/layout';
import { LongTable } from '../../ui/long-table';
import { Amount, Day } from '../../ui/values';
import { sameOwner } from '../worker/lines';
import { DATE_WIDTH, HEADERS, Opener, useOwnerColumn } from './cells';
import { useReport } from './report-context';
import { SaveButton } from './save-button';

const WORDS = {
  ...HEADERS,
  title: { EN: 'Differences from the broker', RU: 'Расхождения с брокером' },
  differing: { EN: 'Differ', RU: 'Расходится' },
  matched: { EN: 'Agree', RU: 'Совпало' },
  wholeDay: { EN: 'The whole day', RU: 'День целиком' },
  reported: { EN: 'Broker', RU: 'У брокера' },
  computed: { EN: 'Computed', RU: 'По расчёту' },
  difference: { EN: 'Difference', RU: 'Разница' },
  cause: { EN: 'Cause', RU: 'Причина' },
  save: { EN: 'Save as CSV', RU: 'Сохранить в CSV' },
};

const FIGURE = { width: '6.75rem', align: 'end' } as const;

interface Props {
  readonly rows: readonly DifferenceFragment[];
  /** In the whole book. */
  readonly matched: number;
}

export function Differences({ rows, matched }: Props): ReactNode {
  const words = useWords(WORDS);
  const language = useLanguage();
  const { worker, account, openSum } = useReport();
  const owner = useOwnerColumn();
  const open = (row: DifferenceFragment): void =>
    openSum(
      (line) =>
        line.date === row.date && sameOwner(line, row) && (!row.code || line.code === row.code),
    );

  const note = (
    <span className="inline">
      <span className={rows.length > 0 ? 'badge differ' : 'badge firm'}>
        {words.differing}: {formatNumber(rows.length, language)}
      </span>
      {!account && `${words.matched}: ${formatNumber(matched, language)}`}
    </span>
  );
  if (rows.length === 0) return <Panel title={words.title} note={note} />;

  return (
    <Panel
      title={words.title}
      note={note}
      tools={
        <SaveButton className="plain" worker={worker} table="differences" account={account}>
          {words.save}
        </SaveButton>
      }
    >
      <LongTable<DifferenceFragment>
        label={words.title}
        rows={rows}
        columns={[
          { title: words.date, width: DATE_WIDTH, cell: ({ date }) => <Day value={date} /> },
          owner,
          {
            title: words.contract,
            width: 'minmax(0, 2fr)',
            folded: 'lead',
            cell: ({ code }) => (code ? <code>{code}</code> : words.wholeDay),
          },
          {
            ...FIGURE,
            title: words.reported,
            folded: 'titled',
            cell: ({ reported }) => <Amount value={reported} />,
          },
          {
            ...FIGURE,
            title: words.computed,
            folded: 'titled',
            cell: (row, tabIndex) =>
              row.computed === null ? (
                <Amount value={null} />
              ) : (
                <Opener value={row.computed} tabIndex={tabIndex} onOpen={() => open(row)} />
              ),
          },
          {
            ...FIGURE,
            title: words.difference,
            folded: 'figure',
            cell: ({ difference }) => (
              <strong>
                <Amount value={difference} />
              </strong>
            ),
          },
          {
            title: words.cause,
            folded: 'wide',
            cell: (row) => row[language],
          },
        ]}
      />
    </Panel>
  );
}
