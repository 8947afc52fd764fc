import type { BookContext } from 'kopeck/clearing';
import {
  type FileSummary,
  type NamedBytes,
  readFiles,
  type Reading,
  type ReadResult,
} from 'kopeck/files';
import type { Result } from 'kopeck/outcome';
import { BOOK_LIMITS } from '../inputs/limits';
import { type Need, needsOf } from '../iss/needs';
import type { JobContext } from '../job';
import type { Period } from '../output/own-output';
import { placed } from './placed';

const READING = { EN: 'Reading', RU: 'Чтение' };
const CLEARING = { EN: 'Clearing', RU: 'Расчёт' };

export type Work<T> = (reading: Reading, clearing: BookContext) => Result<T>;

export interface Worked<T> {
  readonly period: Period;
  readonly result: T;
}

export interface Attempt<T> {
  readonly outcome: Result<Worked<T>>;
  readonly summaries: readonly FileSummary[];
  /** What ISS may have of all that was missing. */
  readonly needs: readonly Need[];
}

const percent = (done: number, total: number): string =>
  `${Math.floor((100 * done) / (total || 1))}%`;

export function readBook(files: readonly NamedBytes[], context: JobContext): Promise<ReadResult> {
  const { options, referenceData, messenger } = context;
  const { account, date, from, to } = options;
  return readFiles(files, {
    ...{ account, date, from, to, referenceData },
    onProgress: (done, total) => messenger.progress(READING, percent(done, total)),
  });
}

/** Works once on what was read. */
export function attempt<T>(read: ReadResult, context: JobContext, work: Work<T>): Attempt<T> {
  if (!read.ok) return { outcome: placed<never>(read), summaries: read.files, needs: [] };
  const { options, referenceData, messenger, shell } = context;
  const { files: summaries, reported } = read.value;

  // With no prices to end the period, those that are fetched should reach the broker's last day.
  const till =
    options.to ??
    reported.reduce((last, { date }) => (date > last ? date : last), read.value.book.to);
  const book = options.fetch ? { ...read.value.book, to: till } : read.value.book;
  const reading = { ...read.value, book };
  const worked = work(reading, {
    referenceData,
    limits: BOOK_LIMITS,
    onProgress: (done, total) => messenger.progress(CLEARING, percent(done, total)),
  });

  const result = placed(worked, reading);
  const warnings = [...placed(read).warnings, ...result.warnings];
  if (result.ok) {
    const value = { period: { from: book.from, to: book.to }, result: result.value };
    return { outcome: { ok: true, value, warnings }, summaries, needs: [] };
  }
  const needs = needsOf(result.errors, { book, till, today: shell.today, referenceData });
  return { outcome: { ...result, warnings }, summaries, needs };
}
