import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { FILE_LIMITS, type LoadedReferenceData, readReferenceData } from 'kopeck/files';
import { fileTooLarge, isLitter, MEGABYTE, Place, REFERENCE_LISTS } from 'kopeck/internal/files';
import { Report, type Result } from 'kopeck/outcome';
import * as reasons from './folder-reasons';

/** Lays a folder's files over the built-in data. Each error is one line that names its place. */
export async function loadFolder(folder: string): Promise<Result<LoadedReferenceData>> {
  const report = new Report();
  const files = (listFolder(folder, Place.of(folder, report)) ?? []).flatMap((base) => {
    const name = join(folder, base);
    const bytes = readBytes(name, Place.of(name, report));
    return bytes ? [{ name, bytes }] : [];
  });
  return report.hasErrors ? report.fail() : readReferenceData(files);
}

function listFolder(folder: string, place: Place): string[] | undefined {
  try {
    const names = readdirSync(folder).filter((name) => !isLitter(name));
    if (names.length > 0) return names.sort();
    return place.refuse(
      reasons.noData({ names: REFERENCE_LISTS.map(({ name }) => `${name}.csv`) }),
    );
  } catch (error) {
    const { code = '' } = error as NodeJS.ErrnoException;
    if (code === 'ENOENT') return place.refuse(reasons.noSuchFolder);
    return place.refuse(
      code === 'ENOTDIR' ? reasons.notAFolder : reasons.folderUnreadable({ code }),
    );
  }
}

function readBytes(path: string, place: Place): Uint8Array | undefined {
  const limit = FILE_LIMITS.referenceBytes;
  try {
    const stats = statSync(path);
    if (!stats.isFile()) return place.refuse(reasons.notAFile);
    if (stats.size <= limit) return readFileSync(path);
    return place.refuse(fileTooLarge({ megabytes: limit / MEGABYTE }), 'LIMIT_EXCEEDED');
  } catch (error) {
    const { code = '' } = error as NodeJS.ErrnoException;
    return place.refuse(code === 'ENOENT' ? reasons.brokenLink : reasons.fileUnreadable({ code }));
  }
}
