import type { Readable, Writable } from 'node:stream';

type Terminal = { readonly isTTY?: boolean; readonly columns?: number };
export type Screen = Writable & Terminal;

/** All that a subcommand knows of the process that runs it. */
export interface Shell {
  readonly stdin: Readable & Terminal;
  readonly stdout: Screen;
  readonly stderr: Screen;
  readonly env: Readonly<Record<string, string | undefined>>;
  /** Today in Moscow. */
  readonly today: string;
}

/** Prose is wrapped for a person, and left whole for a pipe or a file, where it may be searched. */
export const widthOf = ({ isTTY, columns }: Screen): number => (isTTY && columns) || Infinity;
