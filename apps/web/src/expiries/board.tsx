import { useQuery } from '@apollo/client/react';
import { type ReactNode, useState } from 'react';
import {
  BoardDocument,
  type BoardRowFragment,
  type CodesFragment,
  type SeriesFragment,
} from '../api/generated';
import { dateInWords } from '../language/format';
import { useLanguage, useWords } from '../language/language';
import { Answer } from '../ui/answer';
import { Basis } from '../ui/basis';
import { Field, Panel } from '../ui/layout';
import { type Column, LongTable } from '../ui/long-table';
import { Notices } from '../ui/notices';
import { useSettled } from '../ui/use-settled';
import { CodeLink, Figure } from '../ui/values';
import { CYCLES } from './cycles';
import { firstStrikesOf } from './first-strikes';

const WORDS = {
  board: { EN: 'Option board', RU: 'Доска опционов' },
  series: {
    EN: (cycle: string, underlying: string) => `${cycle} series on ${underlying}`,
    RU: (cycle: string, underlying: string) => `${cycle} серия на ${underlying}`,
  },
  from: { EN: 'Strikes from', RU: 'Страйки от' },
  to: { EN: 'To', RU: 'До' },
  step: { EN: 'Step', RU: 'Шаг' },
  call: { EN: 'Call', RU: 'Колл' },
  strike: { EN: 'Strike', RU: 'Страйк' },
  put: { EN: 'Put', RU: 'Пут' },
};

/** The calls and puts of one series, over the strikes that the reader asks for. */
export function Board({ series }: { readonly series: SeriesFragment }): ReactNode {
  const words = useWords(WORDS);
  const cycles = useWords(CYCLES);
  const { asset, family, underlying, cycle, expiry } = series;
  const day = expiry.date ?? '';
  const hasStrikes = family !== 'IUSD2' && family !== 'COMMODITY_ZERO_STRIKE';
  const [typed, setTyped] = useState(firstStrikesOf(asset));
  const strikes = useSettled(typed, 300);
  const query = useQuery(BoardDocument, {
    variables: { asset, family, day, strikes: hasStrikes ? strikes : null },
    // A board may have 4,000 options, which nothing else on the page reads.
    fetchPolicy: 'no-cache',
  });

  const link = (option: CodesFragment | null, tabIndex: number): ReactNode =>
    option && <CodeLink code={option.shortCode ?? option.code} near={day} tabIndex={tabIndex} />;
  const columns: Column<BoardRowFragment>[] = [
    { title: words.call, align: 'end', cell: ({ call }, tabIndex) => link(call, tabIndex) },
    {
      title: words.strike,
      align: 'center',
      width: '4.5rem',
      cell: ({ strike }) => <Figure value={strike} />,
    },
    { title: words.put, cell: ({ put }, tabIndex) => link(put, tabIndex) },
  ];

  return (
    <Panel
      title={dateInWords(day, useLanguage())}
      note={words.series(cycles[cycle], underlying ?? asset)}
    >
      <div className="padded stack">
        <Basis basis={expiry.basis} />
        <div className="strikes" hidden={!hasStrikes}>
          {(['from', 'to', 'step'] as const).map((name) => (
            <Field key={name} title={words[name]}>
              <input
                inputMode="decimal"
                value={typed[name]}
                onChange={({ target }) => setTyped({ ...typed, [name]: target.value })}
              />
            </Field>
          ))}
        </div>
      </div>
      <Answer to={query}>
        {({ series: found }) => {
          const chain = found.series[0]?.chain;
          if (chain?.rows.length) {
            return <LongTable label={words.board} columns={columns} rows={chain.rows} />;
          }
          return <Notices kind="problem" notices={(chain ?? found).errors} />;
        }}
      </Answer>
    </Panel>
  );
}
