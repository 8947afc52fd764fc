import './notices.css';
import { type ReactNode, useEffect, useState } from 'react';
import type { Trouble } from '../api/trouble';
import { useWords } from '../language/language';

const WORDS = {
  waiting: { EN: 'Waiting for the server…', RU: 'Ожидание ответа сервера…' },
  retry: { EN: 'Try again', RU: 'Повторить' },
  BUSY: { EN: 'The server is busy', RU: 'Сервер занят' },
  UNREACHABLE: { EN: 'The server cannot be reached', RU: 'Сервер недоступен' },
  TOO_LARGE: { EN: 'This is too large for the server', RU: 'Слишком большой объём для сервера' },
  FAULT: { EN: 'The request failed', RU: 'Запрос не выполнен' },
  countdown: {
    EN: (seconds: number) => `The page will try again in ${seconds} s.`,
    RU: (seconds: number) => `Запрос будет повторён через ${seconds} с.`,
  },
  checkConnection: {
    EN: 'Check your connection, and that Kopeck is running. What you entered is still here.',
    RU: 'Проверьте соединение и убедитесь, что Kopeck запущен. Введённые данные не потеряны.',
  },
  useCommand: {
    EN: 'Give it less at a time, or use the command, which the server’s limits do not bind:',
    RU: 'Разбейте данные на части или воспользуйтесь командой — ограничения сервера на неё не действуют:',
  },
};

export function Waiting({ children }: { readonly children?: ReactNode }): ReactNode {
  const words = useWords(WORDS);
  return (
    <p className="waiting" role="status">
      {children ?? words.waiting}
    </p>
  );
}

interface Props {
  readonly trouble: Trouble;
  readonly retry: () => void;
}

/** Says why there is no answer, and what to do. It must be taken down while a retry is under way. */
export function TroubleNotice({ trouble, retry }: Props): ReactNode {
  const words = useWords(WORDS);
  return (
    <div className={`notice ${trouble.kind === 'BUSY' ? 'warning' : 'problem'}`}>
      <strong role="alert">{words[trouble.kind]}</strong>
      {trouble.kind === 'BUSY' && <Countdown seconds={trouble.seconds} retry={retry} />}
      {trouble.kind === 'UNREACHABLE' && <p>{words.checkConnection}</p>}
      {trouble.kind === 'FAULT' && <p lang="en">{trouble.message}</p>}
      {trouble.kind === 'TOO_LARGE' ? (
        <p>
          {words.useCommand} <code>kopeck clear</code>, <code>kopeck check</code>.
        </p>
      ) : (
        <button onClick={retry}>{words.retry}</button>
      )}
    </div>
  );
}

function Countdown({ seconds, retry }: { seconds: number; retry: () => void }): ReactNode {
  const words = useWords(WORDS);
  const [left, setLeft] = useState(seconds);
  useEffect(() => {
    const timer = setTimeout(() => (left > 1 ? setLeft(left - 1) : retry()), 1000);
    return () => clearTimeout(timer);
  }, [left, retry]);
  return <p>{words.countdown(left)}</p>;
}
