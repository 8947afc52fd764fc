import { type ReactNode, useCallback } from 'react';
import type { StepFragment } from '../../api/generated';
import { formatFormula } from '../../language/format';
import { useLanguage, useWords } from '../../language/language';
import { Dialog } from '../../ui/dialog';
import { LongTable } from '../../ui/long-table';
import { Amount, Day, Figure } from '../../ui/values';
import type { Line } from '../worker/lines';
import { Pending } from '../pending';
import { useTask } from '../use-task';
import { KINDS } from './amounts';
import { HEADERS, ownerOf } from './cells';
import { useReport } from './report-context';

const WORDS = {
  ...HEADERS,
  receives: { EN: 'The account receives it', RU: 'К получению' },
  pays: { EN: 'The account pays it', RU: 'К уплате' },
  steps: { EN: 'Steps', RU: 'Шаги расчёта' },
  step: { EN: 'Step', RU: 'Шаг' },
  formula: { EN: 'Arithmetic', RU: 'Вычисление' },
  value: { EN: 'Result', RU: 'Результат' },
  clause: { EN: 'Clause', RU: 'Пункт' },
  source: { EN: 'Source', RU: 'Источник' },
  noClause: {
    EN: 'A dash marks a step that no clause spells out.',
    RU: 'Прочерк означает, что отдельного пункта для этого шага нет.',
  },
};

interface Props {
  readonly line: Line;
  readonly onClose: () => void;
}

/** How one amount was reached. Its steps are fetched when it is opened. */
export function StepsDialog({ line, onClose }: Props): ReactNode {
  const words = useWords(WORDS);
  const kinds = useWords(KINDS);
  const { worker } = useReport();
  const task = useTask(useCallback(() => worker.stepsOf(line), [worker, line]));

  return (
    <Dialog
      onClose={onClose}
      title={
        <>
          {kinds[line.kind]} · <code>{line.code}</code>
        </>
      }
    >
      <div className="padded">
        <p>
          <strong className="period-total">
            <Amount value={line.amount} currency={line.currency} />
          </strong>{' '}
          <span className="muted">{line.amount.startsWith('-') ? words.pays : words.receives}</span>
        </p>
        <p className="muted">
          {words.owner}: {ownerOf(line)} · {words.date}: <Day value={line.date} /> · {words.dueDate}
          : <Day value={line.dueDate} />
        </p>
      </div>
      {task.value ? <Steps steps={task.value} /> : <Pending task={task} />}
    </Dialog>
  );
}

function Steps({ steps }: { readonly steps: readonly StepFragment[] }): ReactNode {
  const words = useWords(WORDS);
  const language = useLanguage();
  const sources = [...new Set(steps.map(({ specification }) => specification))];
  const markOf = (source: string): string =>
    sources.length > 1 ? ` [${sources.indexOf(source) + 1}]` : '';

  return (
    <>
      <LongTable<StepFragment>
        label={words.steps}
        rows={steps}
        columns={[
          { title: words.step, folded: 'lead', cell: (step) => step[language] },
          {
            title: words.formula,
            cell: ({ formula }) => <code>{formatFormula(formula, language)}</code>,
          },
          {
            title: words.value,
            width: '7.5rem',
            align: 'end',
            folded: 'figure',
            cell: ({ value }) => <Figure value={value} />,
          },
          {
            title: words.clause,
            width: '5rem',
            folded: 'titled',
            cell: ({ clause, specification }) => `${clause ?? '—'}${markOf(specification)}`,
          },
        ]}
      />
      <div className="padded muted small sources">
        {sources.map((source) => (
          <p key={source}>
            {words.source}
            {markOf(source)}: <span lang="ru">{source}</span>
          </p>
        ))}
        {steps.some(({ clause }) => !clause) && <p>{words.noClause}</p>}
      </div>
    </>
  );
}
