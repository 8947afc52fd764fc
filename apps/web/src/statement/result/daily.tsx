import { type ReactNode, useState } from 'react';
import { useWords } from '../../language/language';
import { Panel } from '../../ui/layout';
import { LongTable } from '../../ui/long-table';
import { Amount, Day } from '../../ui/values';
import type { DailySum, Sums } from '../worker/daily-sums';
import { HEADERS, Opener } from './cells';
import { Chart } from './chart';
import { useReport } from './report-context';

const WORDS = {
  ...HEADERS,
  title: { EN: 'Day by day', RU: 'По дням' },
  total: { EN: 'for the period', RU: 'за период' },
  daily: { EN: 'The day’s amount', RU: 'Сумма за день' },
  running: { EN: 'Running total', RU: 'Нарастающий итог' },
  asTable: { EN: 'Show as a table', RU: 'Показать таблицей' },
  asChart: { EN: 'Show as a chart', RU: 'Показать графиком' },
  chart: {
    EN: 'A chart of daily amounts and their running total',
    RU: 'График сумм по дням и нарастающего итога',
  },
};

/** One currency's daily amounts and their running total. */
export function Daily({ sums: { currency, days, total } }: { readonly sums: Sums }): ReactNode {
  const words = useWords(WORDS);
  const { openSum } = useReport();
  const [isTable, setTable] = useState(false);
  const [pointed, setPointed] = useState<number>();
  const day = days.at(pointed ?? -1);

  const opener = (value: string, tabIndex: number, has: (date: string) => boolean): ReactNode => (
    <Opener
      value={value}
      tabIndex={tabIndex}
      onOpen={() => openSum((line) => line.currency === currency && has(line.date))}
    />
  );

  return (
    <Panel
      title={`${words.title}, ${currency}`}
      tools={
        <button className="plain" onClick={() => setTable(!isTable)}>
          {isTable ? words.asChart : words.asTable}
        </button>
      }
    >
      <div className="padded inline daily">
        <p>
          <strong className="period-total">
            <Amount value={total} currency={currency} />
          </strong>{' '}
          <span className="muted">{words.total}</span>
        </p>
        {!isTable && day && (
          <p className="inline small readout">
            <Day value={day.date} />
            <span className="key bar">
              {words.daily} <Amount value={day.amount} />
            </span>
            <span className="key line">
              {words.running} <Amount value={day.running} />
            </span>
          </p>
        )}
      </div>
      {isTable ? (
        <LongTable<DailySum>
          label={words.title}
          rows={days}
          columns={[
            { title: words.date, cell: ({ date }) => <Day value={date} /> },
            {
              title: words.daily,
              align: 'end',
              cell: (row, tabIndex) => opener(row.amount, tabIndex, (date) => date === row.date),
            },
            {
              title: words.running,
              align: 'end',
              cell: (row, tabIndex) => opener(row.running, tabIndex, (date) => date <= row.date),
            },
          ]}
        />
      ) : (
        <Chart label={words.chart} days={days} onPoint={setPointed} />
      )}
    </Panel>
  );
}
