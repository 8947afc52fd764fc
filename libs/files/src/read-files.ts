import { parseDate, type PlainDate } from 'kopeck/calendar';
import { calendarOf } from 'kopeck/contracts';
import { type Path, Report } from 'kopeck/outcome';
import { assemble } from './assembly/assemble';
import { doubtJoin } from './assembly/doubt-join';
import { useLongCodes } from './assembly/long-codes';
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
  const { referenceData } = options;
  const calendar = calendarOf('MOEX_RTS', referenceData);
  const [from, to, date] = (['from', 'to', 'date'] as const).map((name) =>
    dayOf(options[name], [name], report),
  );
  const filled = files.map((file) => ({
    ...file,
    account: file.account || options.account || undefined,
    date: dayOf(file.date, [file.name, 'date'], report) ?? date,
  }));
  checkLimits(files, report);
  if (!report.hasErrors) await readEach(filled, { batches, calendar }, report, options.onProgress);

  if (!report.hasErrors) {
    useLongCodes(batches, options);
    for (const kind of ADDING_UP) removeCopies(batches.of(kind), { referenceData });
    removeRepeatedTrades(batches.of('TRADES'));
  }
  const period = report.hasErrors
    ? undefined
    : settlePeriod(batches, { from, to }, calendar, report);
  if (period) {
    for (const kind of ADDING_UP) checkOverlaps(batches.of(kind), { referenceData }, period.from);
    doubtJoin(batches, { from: from ? undefined : period.from, date }, calendar);
  }

  const summaries = batches.all.map((batch) => batch.summary());
  const result = report.finish(
    period && { ...assemble(batches, period, options), files: summaries },
  );
  return result.ok ? result : { ...result, files: summaries };
}

const dayOf = (
  text: string | null | undefined,
  path: Path,
  report: Report,
): PlainDate | undefined => (text ? report.take(parseDate(text), path) : undefined);

const sizeOf = (files: readonly InputFile[]): number =>
  files.reduce((sum, { bytes }) => sum + bytes.length, 0);

function checkLimits(files: readonly InputFile[], report: Report): void {
  const { files: limit, bytes } = FILE_LIMITS;
  const excess =
    (files.length > limit && tooManyFiles({ count: files.length, limit })) ||
    (sizeOf(files) > bytes && filesTooLarge({ megabytes: bytes / MEGABYTE }));
  if (excess) report.error('LIMIT_EXCEEDED', [], excess);
}

async function readEach(
  files: readonly InputFile[],
  into: Pick<Destination, 'batches' | 'calendar'>,
  report: Report,
  onProgress: ReadOptions['onProgress'],
): Promise<void> {
  const shared = { ...into, pages: new Pages() };
  const total = sizeOf(files);
  let [done, lines] = [0, 0];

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
      fillIns: file,
      onLine: (line) => {
        done = Math.max(done, start + Math.floor((size * line) / lineCount));
        onProgress?.(done, total);
      },
    };
    if (markup) readReply(content, markup, place, destination);
    for (const grid of grids) readGrid(grid, destination, grids.length > 1);
    done = start + size;
    onProgress?.(done, total);
  }
  shared.pages.warnOfMissing();
}
