import type { clearBook } from 'kopeck/clearing';
import { type FileSummary, readFiles, type Reading, withLocation } from 'kopeck/files';
import type { Problem, Result, Warning } from 'kopeck/outcome';
import { BOOK_LIMITS } from '../inputs/limits';
import type { Inputs } from '../inputs/load-files';
import { checkTargets } from '../inputs/targets';
import { type Need, needsOf } from '../iss/needs';
import type { JobContext } from '../job';
import type { Period } from '../output/own-output';

const READING = { EN: 'Reading', RU: 'Чтение' };
const CLEARING = { EN: 'Clearing', RU: 'Расчёт' };
/** The options of the libs that the command gives as flags of the same name. */
const FLAG_PATHS = ['from', 'to', 'date', 'account', 'tolerance'];

export type Work<T> = (reading: Reading, clearing: Parameters<typeof clearBook>[1]) => Result<T>;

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

/** Gives each problem and warning its file and line, or its flag. */
function placed<T>(result: Result<T>, reading?: Reading): Result<T> {
  const place = <Notice extends Problem | Warning>(notice: Notice): Notice => {
    const name = notice.path?.filter((part) => part !== 'book').join() ?? '';
    if (FLAG_PATHS.includes(name)) return { ...notice, path: [`--${name}`] };
    return reading ? withLocation(notice, reading) : notice;
  };
  const warnings = result.warnings.map(place);
  return result.ok
    ? { ...result, warnings }
    : { ok: false, errors: result.errors.map(place), warnings };
}

/** Reads the files as they are, and works on their book once. */
export async function attempt<T>(
  inputs: Inputs,
  context: JobContext,
  work: Work<T>,
): Promise<Attempt<T>> {
  const { options, referenceData, messenger, shell } = context;
  const { account, date, from, to } = options;
  const read = await readFiles(inputs.files, {
    ...{ account, date, from, to, referenceData },
    onProgress: (done, total) => messenger.progress(READING, percent(done, total)),
  });
  if (!read.ok) return { outcome: placed<never>(read), summaries: read.files, needs: [] };
  const summaries = read.value.files;
  const targets = checkTargets(options, inputs, summaries);
  if (!targets.ok) return { outcome: targets, summaries, needs: [] };

  // With no prices to end the period, those that are fetched should reach the broker's last day.
  const till =
    to ??
    read.value.reported.reduce(
      (last, row) => (row.date > last ? row.date : last),
      read.value.book.to,
    );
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
