import type { Report } from 'kopeck/outcome';
import { FILE_LIMITS, fileTooLarge, MEGABYTE, tooManyLines } from '../limits';
import { Place } from '../places/place';
import type { NamedBytes } from '../reading';
import { firstRowOf } from '../tables/find-table';
import { keyOfName, nearestName } from '../tables/names';
import { gridsOf, openFile } from '../tables/open-file';
import type { Grid } from '../tables/table';
import { REFERENCE_LISTS, type ReferenceList } from './lists';
import { isLitter } from './litter';
import { nameUnknown, sameRole } from './reference-reasons';

const NAMES = REFERENCE_LISTS.map(({ name }) => name);
const NAMED_FILE = /^(.*)\.(?:csv|xlsx)$/;
const WORKBOOK = /\.xls[xmb]?$/i;

const baseOf = (path: string): string => path.split(/[\\/]/).at(-1) ?? path;

const listNamed = (name: string): ReferenceList | undefined =>
  REFERENCE_LISTS.find((list) => keyOfName(list.name) === keyOfName(name));

/** The table that fills each list. It goes by its sheet's name, or else by its file's. */
export async function matchTables(
  files: readonly NamedBytes[],
  report: Report,
): Promise<Map<ReferenceList, Grid>> {
  const tables = new Map<ReferenceList, Grid>();
  for (const { name, bytes } of files) {
    const base = baseOf(name);
    if (isLitter(base)) continue;
    const place = Place.of(name, report);
    const own = listNamed(NAMED_FILE.exec(keyOfName(base))?.[1] ?? '');
    if (!own && !WORKBOOK.test(base)) refuseName(base.replace(/\.[^.]*$/, ''), '.csv', place);
    else for (const grid of await tablesOf(bytes, place)) match(grid, own);
  }
  return tables;

  function match(grid: Grid, own: ReferenceList | undefined): void {
    const { sheet } = grid.place.location;
    const list = listNamed(sheet ?? '') ?? own;
    if (!list) return refuseName(sheet ?? '', '', grid.place);
    const rival = tables.get(list)?.place.location;
    if (rival) grid.place.refuse(sameRole({ other: rival.sheet ?? baseOf(rival.file) }));
    else tables.set(list, grid);
  }
}

function refuseName(stem: string, extension: string, place: Place): void {
  const near = nearestName(stem, NAMES);
  place.refuse(nameUnknown({ names: (near ? [near] : NAMES).map((name) => name + extension) }));
}

async function tablesOf(bytes: Uint8Array, place: Place): Promise<readonly Grid[]> {
  const { referenceBytes, referenceRows: limit } = FILE_LIMITS;
  const content =
    bytes.length > referenceBytes
      ? place.refuse(fileTooLarge({ megabytes: referenceBytes / MEGABYTE }), 'LIMIT_EXCEEDED')
      : await openFile(bytes, place);
  const grids = content === undefined ? [] : gridsOf(content, place);
  const count = grids.reduce((sum, grid) => sum + grid.lineCount, 0);
  if (count > limit) {
    place.refuse(tooManyLines({ count, limit }), 'LIMIT_EXCEEDED');
    return [];
  }
  // A workbook's spare sheets are passed over, but one with nothing else is as an empty file.
  const used = grids.filter(
    (grid) => firstRowOf(grid) && !isLitter(grid.place.location.sheet ?? ''),
  );
  return used.length > 0 ? used : grids.slice(0, 1);
}
