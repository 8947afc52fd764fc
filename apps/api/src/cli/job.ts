import type { ReferenceData } from 'kopeck/contracts';
import type { Problem, Result } from 'kopeck/outcome';
import type { Options } from './arguments/read-arguments';
import type { Layout } from './output/table';
import type { Messenger } from './terminal/messenger';
import type { Shell } from './terminal/shell';

export const EXIT = { success: 0, differences: 1, badInput: 2, fault: 3 } as const;

export interface JobContext {
  readonly options: Options;
  readonly referenceData: ReferenceData;
  readonly shell: Shell;
  readonly messenger: Messenger;
}

/** A result in each format. Only the one that was asked for is made, a piece at a time. */
export interface Answer {
  readonly status: (typeof EXIT)[keyof typeof EXIT];
  /** Lines. */
  table(layout: Layout): Iterable<string>;
  /** Fields, beside `errors` and `warnings`. */
  json(layout: Layout): Record<string, unknown>;
  csv(layout: Layout): Iterable<string>;
  /** For --save-positions. */
  positionsCsv?(): Iterable<string>;
  /** Codes that `decode` refused, while it answered for the others. */
  readonly errors?: readonly Problem[];
}

/** A failure may tell the ISS addresses that have what is missing. */
export type Outcome<T> = Result<T> & { readonly addresses?: readonly string[] };

export type Job = (context: JobContext) => Promise<Outcome<Answer>>;
