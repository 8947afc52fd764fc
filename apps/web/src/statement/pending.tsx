import type { ReactNode } from 'react';
import { TroubleNotice, Waiting } from '../ui/states';
import type { Task } from './use-task';

interface Props {
  readonly task: Task<unknown>;
  readonly children?: ReactNode;
}

/** Stands in for a task that has no value yet. Its children say what is awaited. */
export function Pending({ task: { trouble, retry }, children }: Props): ReactNode {
  return trouble ? (
    <TroubleNotice trouble={trouble} retry={retry} />
  ) : (
    <Waiting>{children}</Waiting>
  );
}
