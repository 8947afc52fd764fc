import './statement.css';
import { type ReactNode, useCallback, useState } from 'react';
import { useWords } from '../language/language';
import { Heading } from '../ui/layout';
import { OutcomeNotices } from '../ui/notices';
import { useSettled } from '../ui/use-settled';
import { startWorker } from './worker/start-worker';
import { FilesPanel } from './files/files-panel';
import { FillInsPanel } from './files/fill-ins-panel';
import { PeriodPanel } from './files/period-panel';
import { ReplacedNotice } from './files/replaced-notice';
import { useDrop } from './files/use-drop';
import { useInputs } from './files/use-inputs';
import { Pending } from './pending';
import { Clearing } from './result/clearing';
import { useTask } from './use-task';

const WORDS = {
  title: { EN: 'Who owes what', RU: 'Кто и сколько должен' },
  purpose: {
    EN: 'A statement from your own files, checked against your broker’s figures.',
    RU: 'Выписка по вашим файлам и её сверка с суммами брокера.',
  },
  reading: { EN: 'Reading the files…', RU: 'Чтение файлов…' },
  empty: {
    EN: 'Add your trades and the settlement prices, and the statement will appear here.',
    RU: 'Добавьте сделки и расчётные цены — и здесь появится выписка.',
  },
};

/** It stays mounted behind the other views, so that a look at a code does not lose the files. */
export function StatementView({ isShown }: { readonly isShown: boolean }): ReactNode {
  const words = useWords(WORDS);
  const inputs = useInputs();
  // The choice outlasts a change of the files or the period.
  const [account, setAccount] = useState<string>();
  const isDraggedOver = useDrop(isShown, inputs.add);
  const settled = useSettled(inputs.given, 300);
  const task = useTask(
    useCallback(
      async (signal: AbortSignal) => {
        if (settled.files.length === 0) return undefined;
        const worker = await startWorker(signal);
        return { worker, ...(await worker.read(settled.files, settled.settings)) };
      },
      [settled],
    ),
  );
  // No figure stays on the screen once what it was made from has changed.
  const read = settled === inputs.given ? task.value : undefined;
  const hasFiles = inputs.given.files.length > 0;
  const isWhole = read?.errors.length === 0 && read.lacks.length === 0;

  return (
    <div className="stack" hidden={!isShown}>
      <Heading title={words.title}>{words.purpose}</Heading>
      <div className="statement">
        <div className="stack">
          <FilesPanel inputs={inputs} summaries={read?.files} isDraggedOver={isDraggedOver} />
          {hasFiles && <PeriodPanel inputs={inputs} />}
        </div>
        <div className="stack">
          <ReplacedNotice inputs={inputs} />
          <FillInsPanel inputs={inputs} lacks={read?.lacks ?? []} />
          {!hasFiles && <p className="empty">{words.empty}</p>}
          {hasFiles && !read && <Pending task={task}>{words.reading}</Pending>}
          {read &&
            (isWhole ? (
              <Clearing worker={read.worker} account={account} onAccount={setAccount} />
            ) : (
              <OutcomeNotices of={read} />
            ))}
        </div>
      </div>
    </div>
  );
}
