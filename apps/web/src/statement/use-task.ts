import { useCallback, useEffect, useState } from 'react';
import { type Trouble, troubleOf } from '../api/trouble';

/** With neither a value nor trouble, the task is under way. */
export interface Task<T> {
  readonly value?: T;
  readonly trouble?: Trouble;
  readonly retry: () => void;
}

type Run<T> = (signal: AbortSignal) => Promise<T>;

/** Runs a task whenever it changes. What an earlier task gave, or gives late, is never shown. */
export function useTask<T>(run: Run<T>): Task<T> {
  const [attempt, setAttempt] = useState(0);
  const [end, setEnd] = useState<Omit<Task<T>, 'retry'> & { run: Run<T>; attempt: number }>();
  useEffect(() => {
    const controller = new AbortController();
    const { signal } = controller;
    run(signal).then(
      (value) => signal.aborted || setEnd({ run, attempt, value }),
      (error: unknown) => signal.aborted || setEnd({ run, attempt, trouble: troubleOf(error) }),
    );
    return () => controller.abort();
  }, [run, attempt]);

  const retry = useCallback(() => setAttempt((count) => count + 1), []);
  const { value, trouble } = end?.run === run && end.attempt === attempt ? end : ({} as Task<T>);
  return { value, trouble, retry };
}
