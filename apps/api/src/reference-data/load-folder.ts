import { readdirSync, readFileSync, statSync } from 'node:fs';
import { Report, type Result } from 'kopeck/outcome';
import { type LoadedData, loadFiles } from './load-files';
import { matchFiles } from './match-files';
import { Place } from './place';

const MAX_MEGABYTES = 4;

/** Lays a folder's CSV files over the built-in data. Each error is one line that names its place. */
export function loadFolder(folder: string): Result<LoadedData> {
  const report = new Report();
  const names = listFolder(folder, new Place(report, folder));
  if (!names) return report.fail();

  const files = [...matchFiles(folder, names, report)].flatMap(([sheet, path]) => {
    const bytes = readBytes(path, new Place(report, path));
    return bytes ? [{ sheet, path, bytes }] : [];
  });
  return loadFiles(files, report);
}

function listFolder(folder: string, place: Place): string[] | undefined {
  try {
    return readdirSync(folder);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    const fix = 'Give the folder of CSV files in --data or KOPECK_DATA.';
    if (code === 'ENOENT') return place.refuse(`There is no such folder. ${fix}`);
    if (code === 'ENOTDIR') return place.refuse(`This is not a folder. ${fix}`);
    return place.refuse(`The folder cannot be read (${code}). Check its permissions.`);
  }
}

function readBytes(path: string, place: Place): Uint8Array | undefined {
  try {
    const stats = statSync(path);
    if (!stats.isFile()) return place.refuse('This is not a file. Put a CSV file in its place.');
    if (stats.size <= MAX_MEGABYTES * 2 ** 20) return readFileSync(path);
    const message = `The file is over the limit of ${MAX_MEGABYTES} MB. Remove empty rows and past years.`;
    return place.refuse(message, 'LIMIT_EXCEEDED');
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    const fix =
      code === 'ENOENT' ? 'Mend the link' : 'Check its permissions, and close it in Excel';
    return place.refuse(`The file cannot be read (${code}). ${fix}.`);
  }
}
