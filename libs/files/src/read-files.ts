import { parseDate, type PlainDate } from 'kopeck/calendar';
import { calendarOf } from 'kopeck/contracts';
import { type Path, Report } from 'kopeck/outcome';
import { assemble } from './assembly/assemble';
import { removeRepeatedTrades } from './assembly/numbered-trades';
import { checkOverlaps, removeCopies } from './assembly/overlaps';
import { settlePeriod } from './assembly/period';
import { Batches } from './batches/batch';
import { Pages } from './iss/pages';
import { FILE_LIMITS, filesTooLarge, MEGABYTE, tooManyFiles, tooManyLines } from './limits';
import { Place } from './places/place';
import { type Destination, markupOf, readGrid, readReply } from './read-content';
import type { InputFile, ReadOptions, ReadResult } from './reading';
import { gridsOf, openFile } from './tables/open-file';

const ADDING_UP = ['POSITIONS', 'TRADES', 'INSTRUCTIONS', 'REPORTED'] as const;

/**
 * Reads files into a book and a broker's figures. Each table is known by its columns, whatever the
 * file is called. A problem names its file, line and column.
 */
export async function readFiles(
  files: readonly InputFile[],
  options: ReadOptions = {},
): Promise<ReadResult> {
  const report = new Report();
  const batches = new Batches();
  const calendar = calendarOf('MOEX_RTS', options.referenceData);
  const [from, to] = (['from', 'to'] as const).map((end) => dayOf(options[end], [end], report));
  if (isWithinLimits(files, report)) await readEach(files, options, batches, report);

  if (!report.hasErrors) {
    for (const kind of ADDING_UP) removeCopies(batches.of(kind));
    removeRepeatedTrades(batches.of('TRADES'));
  }
  const period = report.hasErrors
    ? undefined
    : settlePeriod(batches, { from, to }, calendar, report);
  if (period) for (const kind of ADDING_UP) checkOverlaps(batches.of(kind));

  const summaries = batches.all.map((batch) => batch.summary());
  const result = report.finish(period && { ...assemble(batches, period), files: summaries });
  return result.ok ? result : { ...result, files: summaries };
}

const dayOf = (
  text: string | null | undefined,
  path: Path,
  report: Report,
): PlainDate | undefined => (text ? report.take(parseDate(text), path) : undefined);

const sizeOf = (files: readonly InputFile[]): number =>
  files.reduce((sum, { bytes }) => sum + bytes.length, 0);

function isWithinLimits(files: readonly InputFile[], report: Report): boolean {
  const { files: limit, bytes } = FILE_LIMITS;
  const excess =
    (files.length > limit && tooManyFiles({ count: files.length, limit })) ||
    (sizeOf(files) > bytes && filesTooLarge({ megabytes: bytes / MEGABYTE }));
  if (excess) report.error('LIMIT_EXCEEDED', [], excess);
  return !excess;
}

async function readEach(
  files: readonly InputFile[],
  options: ReadOptions,
  batches: Batches,
  report: Report,
): Promise<void> {
  const shared = {
    batches,
    pages: new Pages(),
    calendar: calendarOf('MOEX_RTS', options.referenceData),
  };
  const total = sizeOf(files);
  let [done, lines] = [0, 0];
  // A date that is refused still fills in, so that it is not also asked for.
  const dateOf = (text?: string | null): string | undefined =>
    text ? (dayOf(text, ['date'], report) ?? '2026-01-01') : undefined;
  const date = dateOf(options.date);

  for (const file of files) {
    const place = Place.of(file.name, report);
    const content = await openFile(file.bytes, place);
    const markup = typeof content === 'string' && markupOf(content);
    const grids = content === undefined || markup ? [] : gridsOf(content, place);
    const lineCount = grids.reduce((sum, grid) => sum + grid.lineCount, 0);
    lines += lineCount;
    if (lines > FILE_LIMITS.rows) {
      return place.refuse(
        tooManyLines({ count: lines, limit: FILE_LIMITS.rows }),
        'LIMIT_EXCEEDED',
      );
    }
    const [start, size] = [done, file.bytes.length];
    const destination: Destination = {
      ...shared,
      fillIns: {
        account: file.account || options.account || undefined,
        date: dateOf(file.date) ?? date,
      },
      onLine: (line) => {
        done = Math.max(done, start + Math.floor((size * line) / lineCount));
        options.onProgress?.(done, total);
      },
    };
    if (markup) readReply(content, markup, place, destination);
    for (const grid of grids) readGrid(grid, destination);
    done = start + size;
    options.onProgress?.(done, total);
  }
  shared.pages.warnOfMissing();
}
