import './result.css';
import { type ReactNode, useCallback } from 'react';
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

interface Props {
  readonly worker: RemoteWorker;
  readonly account: string | undefined;
  readonly onAccount: (account: string | undefined) => void;
}

/** Sends the book that a worker has read, and shows what comes of it. */
export function Clearing({ worker, account, onAccount }: Props): ReactNode {
  const words = useWords(WORDS);
  const task = useTask(useCallback(() => worker.clear(), [worker]));
  const cleared = task.value;
  if (!cleared) return <Pending task={task}>{words.clearing}</Pending>;

  return (
    <>
      <Notices kind="problem" notices={cleared.errors} />
      <Gaps gaps={cleared.gaps} />
      {cleared.accounts ? (
        <Statement
          worker={worker}
          cleared={cleared}
          account={cleared.accounts.find((each) => each === account)}
          onAccount={onAccount}
        />
      ) : (
        <Notices kind="warning" notices={cleared.warnings} />
      )}
    </>
  );
}

function Statement({
  worker,
  cleared,
  account,
  onAccount,
}: Props & { cleared: Cleared }): ReactNode {
  const words = useWords(WORDS);
  const task = useTask(useCallback(() => worker.select(account), [worker, account]));
  return (
    <>
      <Toolbar worker={worker} cleared={cleared} account={account} onAccount={onAccount} />
      {task.value ? (
        <Report worker={worker} cleared={cleared} selection={task.value} />
      ) : (
        <Pending task={task}>{words.adding}</Pending>
      )}
    </>
  );
}
