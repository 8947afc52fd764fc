import type { ReactNode } from 'react';
import { troubleOf } from '../api/trouble';
import { TroubleNotice, Waiting } from './states';

/** The part of what `useQuery` returns that tells its state. */
interface Query<Data> {
  readonly data: Data | undefined;
  readonly previousData?: Data;
  readonly loading: boolean;
  readonly error?: unknown;
  refetch(): Promise<unknown>;
}

interface Props<Data> {
  readonly to: Query<Data>;
  readonly children: (data: Data) => ReactNode;
}

/** Shows a query's data, or else its state. The last answer stays, dimmed, until the next comes. */
export function Answer<Data>({ to: query, children }: Props<Data>): ReactNode {
  const { data = query.previousData, loading, error } = query;
  if (error && !loading) {
    // A second failure comes back through `error`, as the first did.
    const retry = (): void => void query.refetch().catch(() => undefined);
    return <TroubleNotice trouble={troubleOf(error)} retry={retry} />;
  }
  if (!data) return <Waiting />;
  return (
    <div className={loading ? 'stack stale' : 'stack'} aria-busy={loading}>
      {children(data)}
    </div>
  );
}
