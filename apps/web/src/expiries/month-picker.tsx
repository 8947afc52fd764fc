import { addMonths, dateOf, SUPPORTED_YEARS, type YearMonth } from 'kopeck/calendar';
import type { ReactNode } from 'react';
import { dateInWords } from '../language/format';
import { useLanguage, useWords } from '../language/language';
import { Field } from '../ui/layout';

const WORDS = {
  month: { EN: 'Month', RU: 'Месяц' },
  year: { EN: 'Year', RU: 'Год' },
  previous: { EN: 'Previous month', RU: 'Предыдущий месяц' },
  next: { EN: 'Next month', RU: 'Следующий месяц' },
};

const range = (first: number, last: number): number[] =>
  Array.from({ length: last - first + 1 }, (_, index) => first + index);
const MONTHS = range(1, 12);
const YEARS = range(SUPPORTED_YEARS.first, SUPPORTED_YEARS.last);

interface Props {
  readonly month: YearMonth;
  readonly onChange: (firstDay: string) => void;
}

export function MonthPicker({ month: shown, onChange }: Props): ReactNode {
  const words = useWords(WORDS);
  const language = useLanguage();
  const { year, month } = shown;
  const go = (to: YearMonth): void => onChange(dateOf(to, 1));
  const step = (count: number, label: string, arrow: string): ReactNode => {
    const to = addMonths(shown, count);
    return (
      <button aria-label={label} disabled={!YEARS.includes(to.year)} onClick={() => go(to)}>
        {arrow}
      </button>
    );
  };

  return (
    <div className="fields">
      {step(-1, words.previous, '←')}
      <Field title={words.month}>
        <select value={month} onChange={({ target }) => go({ year, month: Number(target.value) })}>
          {MONTHS.map((each) => (
            <option key={each} value={each}>
              {dateInWords(dateOf({ year, month: each }, 1), language, { month: 'long' })}
            </option>
          ))}
        </select>
      </Field>
      <Field title={words.year}>
        <select value={year} onChange={({ target }) => go({ year: Number(target.value), month })}>
          {YEARS.map((each) => (
            <option key={each}>{each}</option>
          ))}
        </select>
      </Field>
      {step(1, words.next, '→')}
    </div>
  );
}
