import type { ReactNode } from 'react';
import { useLanguage } from '../../language/language';
import type { Table } from '../worker/csv';
import type { RemoteWorker } from '../worker/start-worker';

/** Long enough for the browser to start saving. */
const KEEP_MS = 60_000;

interface Props {
  readonly worker: RemoteWorker;
  readonly table: Table;
  readonly account: string | undefined;
  readonly className: string;
  readonly children: ReactNode;
}

export function SaveButton({ worker, table, account, className, children }: Props): ReactNode {
  const language = useLanguage();
  async function save(): Promise<void> {
    const file = await worker.csv(table, account, language);
    const href = URL.createObjectURL(file);
    Object.assign(document.createElement('a'), { href, download: file.name }).click();
    setTimeout(() => URL.revokeObjectURL(href), KEEP_MS);
  }
  return (
    <button className={className} onClick={() => void save()}>
      {children}
    </button>
  );
}
