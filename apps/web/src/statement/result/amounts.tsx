import { memo, type ReactNode, useDeferredValue, useMemo, useState } from 'react';
import { formatDate, formatNumber } from '../../language/format';
import { type Both, useLanguage, useWords } from '../../language/language';
import { Panel } from '../../ui/layout';
import { LongTable } from '../../ui/long-table';
import { Day } from '../../ui/values';
import type { Line } from '../worker/lines';
import { AMOUNT_WIDTH, DATE_WIDTH, HEADERS, Opener, useOwnerColumn } from './cells';
import { useReport } from './report-context';

export const KINDS: Record<Line['kind'], Both> = {
  PREMIUM: { EN: 'Premium', RU: 'Премия' },
  VARIATION_MARGIN: { EN: 'Variation margin', RU: 'Вариационная маржа' },
  FUTURE_MARGIN: { EN: 'Variation margin', RU: 'Вариационная маржа' },
  CASH_SETTLEMENT: { EN: 'Cash settlement', RU: 'Денежный расчёт' },
};

const WORDS = {
  ...HEADERS,
  title: { EN: 'Every amount', RU: 'Все суммы' },
  kind: { EN: 'For', RU: 'Основание' },
  filter: { EN: 'Contract, account or day', RU: 'Контракт, счёт или день' },
  of: { EN: 'of', RU: 'из' },
};

export const Amounts = memo(function Amounts({ lines }: { readonly lines: readonly Line[] }) {
  const words = useWords(WORDS);
  const language = useLanguage();
  const [typed, setTyped] = useState('');
  const wanted = useDeferredValue(typed).trim().toLowerCase();
  const shown = useMemo(() => (wanted ? search(lines, wanted) : lines), [lines, wanted]);
  const counts = wanted ? [shown.length, lines.length] : [lines.length];

  return (
    <Panel
      title={words.title}
      note={
        <span role="status">
          {counts.map((count) => formatNumber(count, language)).join(` ${words.of} `)}
        </span>
      }
      tools={
        <input
          type="search"
          size={26}
          aria-label={words.filter}
          placeholder={words.filter}
          value={typed}
          onChange={({ target }) => setTyped(target.value)}
        />
      }
    >
      <LinesTable key={wanted} label={words.title} lines={shown} />
    </Panel>
  );
});

/** The lines that have every word. Few of their texts differ, so each is looked at only once. */
function search(lines: readonly Line[], wanted: string): readonly Line[] {
  return wanted.split(/\s+/).reduce((left, word) => {
    const known = new Map<string, boolean>();
    const has = (text?: string | null, isDate = false): boolean => {
      if (!text) return false;
      const spellings = (): string => (isDate ? `${text} ${formatDate(text, 'RU')}` : text);
      const found = known.get(text) ?? spellings().toLowerCase().includes(word);
      known.set(text, found);
      return found;
    };
    return left.filter(
      (it) =>
        has(it.code) ||
        has(it.shortCode) ||
        has(it.account) ||
        has(it.client) ||
        has(it.date, true),
    );
  }, lines);
}

export function LinesTable({ label, lines }: { label: string; lines: readonly Line[] }): ReactNode {
  const words = useWords(WORDS);
  const kinds = useWords(KINDS);
  const { openLine } = useReport();
  return (
    <LongTable<Line>
      label={label}
      rows={lines}
      columns={[
        { title: words.date, width: DATE_WIDTH, cell: ({ date }) => <Day value={date} /> },
        useOwnerColumn(),
        {
          title: words.contract,
          width: 'minmax(0, 1.9fr)',
          folded: 'lead',
          cell: ({ code }) => <code>{code}</code>,
        },
        { title: words.kind, width: 'minmax(0, 1.4fr)', cell: ({ kind }) => kinds[kind] },
        {
          title: words.dueDate,
          width: DATE_WIDTH,
          folded: 'titled',
          cell: ({ dueDate }) => <Day value={dueDate} />,
        },
        {
          title: words.amount,
          width: AMOUNT_WIDTH,
          align: 'end',
          folded: 'figure',
          cell: (line, tabIndex) => (
            <Opener
              value={line.amount}
              currency={line.currency}
              tabIndex={tabIndex}
              onOpen={() => openLine(line)}
            />
          ),
        },
      ]}
    />
  );
}
