import './result.css';
import { type ReactNode, useCallback, useState } from 'react';
import { useWords } from '../../language/language';
import { Notices } from '../../ui/notices';
import type { Cleared } from '../worker/book-worker';
import type { RemoteWorker } from '../worker/start-worker';
import { Pending } from '../pending';
import { useTask } from '../use-task';
import { Gaps } from './gaps';
import { Report } from './report';
import { Toolbar } from './toolbar';

const WORDS = {
  clearing: { EN: 'The server is clearing the book…', RU: 'Сервер рассчитывает портфель…' },
  adding: { EN: 'Adding up…', RU: 'Подсчёт итогов…' },
};

/** Sends the book that a worker has read, and shows what comes of it. */
export function Clearing({ worker }: { readonly worker: RemoteWorker }): ReactNode {
  const words = useWords(WORDS);
  const task = useTask(useCallback(() => worker.clear(), [worker]));
  const cleared = task.value;
  if (!cleared) return <Pending task={task}>{words.clearing}</Pending>;

  return (
    <>
      <Notices kind="problem" notices={cleared.errors} />
      <Gaps gaps={cleared.gaps} />
      {cleared.accounts ? (
        <Statement worker={worker} cleared={cleared} />
      ) : (
        <Notices kind="warning" notices={cleared.warnings} />
      )}
    </>
  );
}

function Statement({ worker, cleared }: { worker: RemoteWorker; cleared: Cleared }): ReactNode {
  const words = useWords(WORDS);
  const [account, setAccount] = useState<string>();
  const task = useTask(useCallback(() => worker.select(account), [worker, account]));
  return (
    <>
      <Toolbar worker={worker} cleared={cleared} account={account} onAccount={setAccount} />
      {task.value ? (
        <Report worker={worker} cleared={cleared} selection={task.value} />
      ) : (
        <Pending task={task}>{words.adding}</Pending>
      )}
    </>
  );
}
