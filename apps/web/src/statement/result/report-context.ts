import { createContext, useContext } from 'react';
import type { Line } from '../worker/lines';
import type { RemoteWorker } from '../worker/start-worker';

/** What every part of a statement on the screen shares. */
export interface Shared {
  readonly worker: RemoteWorker;
  /** The account that is shown, or none for all. */
  readonly account: string | undefined;
  /** With a single owner, tables need no column for it. */
  readonly hasManyOwners: boolean;
  /** Opens one amount's steps. */
  openLine(line: Line): void;
  /** Opens the amounts that make up a sum. */
  openSum(isPart: (line: Line) => boolean): void;
}

export const ReportContext = createContext<Shared | undefined>(undefined);

export const useReport = (): Shared => useContext(ReportContext) as Shared;
