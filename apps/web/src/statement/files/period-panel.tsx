import type { ReactNode } from 'react';
import { useWords } from '../../language/language';
import { DateField } from '../../ui/date-field';
import { Panel } from '../../ui/layout';
import type { Inputs } from './use-inputs';

const WORDS = {
  title: { EN: 'Period', RU: 'Период' },
  hint: {
    EN: 'Left empty, it is all that the files cover.',
    RU: 'Если не указан, определяется по файлам.',
  },
  from: { EN: 'From', RU: 'С' },
  to: { EN: 'To', RU: 'По' },
};

export function PeriodPanel({ inputs }: { readonly inputs: Inputs }): ReactNode {
  const words = useWords(WORDS);
  return (
    <Panel title={words.title}>
      <div className="padded period">
        {(['from', 'to'] as const).map((end) => (
          <DateField
            key={end}
            title={words[end]}
            value={inputs.given.settings[end]}
            onChange={(date) => inputs.setPeriod({ [end]: date })}
          />
        ))}
        <p className="muted small">{words.hint}</p>
      </div>
    </Panel>
  );
}
