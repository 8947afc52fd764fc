import type { ReactNode } from 'react';
import { formatDate } from '../../language/format';
import { useLanguage, useWords } from '../../language/language';
import { Panel } from '../../ui/layout';
import { LongTable } from '../../ui/long-table';
import type { Gap } from '../worker/gaps';

const WORDS = {
  title: { EN: 'Prices and rates that are missing', RU: 'Недостающие цены и курсы' },
  advice: {
    EN: 'No amount is computed without them. Add a file that has them, or let the command get them from the exchange:',
    RU: 'Без них суммы не рассчитываются. Добавьте файл с этими данными или загрузите их с биржи командой',
  },
  of: { EN: 'For', RU: 'Для' },
  what: { EN: 'What', RU: 'Что нужно' },
  days: { EN: 'Days', RU: 'Дни' },
  SETTLEMENT_PRICE: { EN: 'Settlement price', RU: 'Расчётная цена' },
  UNDERLYING_PRICE: { EN: 'Underlying’s price', RU: 'Цена базисного актива' },
  RATE: { EN: 'Rate to the rouble', RU: 'Курс к рублю' },
};

/** What the book lacks, with one row for all the days of a contract or a currency. */
export function Gaps({ gaps }: { readonly gaps: readonly Gap[] }): ReactNode {
  const words = useWords(WORDS);
  const language = useLanguage();
  if (gaps.length === 0) return null;
  return (
    <Panel title={words.title}>
      <div className="padded">
        <p className="notice problem" role="alert">
          <span>
            {words.advice} <code>kopeck clear --fetch</code>
          </span>
        </p>
      </div>
      <LongTable<Gap>
        label={words.title}
        rows={gaps}
        columns={[
          { title: words.of, folded: 'lead', cell: ({ subject }) => <code>{subject}</code> },
          { title: words.what, folded: 'figure', cell: ({ kind }) => words[kind] },
          {
            title: words.days,
            width: 'minmax(0, 2fr)',
            cell: ({ dates }) => dates.map((date) => formatDate(date, language)).join(', '),
          },
        ]}
      />
    </Panel>
  );
}
