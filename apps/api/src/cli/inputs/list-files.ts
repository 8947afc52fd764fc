import { readdirSync, realpathSync, statSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import type { Report } from 'kopeck/outcome';
import { PASSED_OVER, type PassedOver, whyPassedOver } from './passed-over';
import { noSuchPath, unreadablePath } from './reasons';

export const STANDARD_INPUT = '-';
/** The only folder inside another that is read without being named. */
export const REPLIES_FOLDER = 'kopeck-iss';

export interface Listing {
  /** Each file once, however many paths lead to it, with its size. A pipe has none. */
  readonly files: { readonly name: string; readonly size?: number }[];
  readonly passedOver: PassedOver[];
}

/** One name for all the paths to a file, whether or not it exists yet. */
export function placeOf(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return resolve(path);
  }
}

export function refusePath(file: string, error: unknown, report: Report): undefined {
  const { code: systemCode = '' } = error as NodeJS.ErrnoException;
  const isMissing = systemCode === 'ENOENT' || systemCode === 'ENOTDIR';
  const refusal = isMissing ? noSuchPath({ file }) : unreadablePath({ file, systemCode });
  return report.error('INVALID_INPUT', [], refusal);
}

/** The files that the paths name, and those that lie directly in the folders that they name. */
export function listFiles(paths: readonly string[], report: Report): Listing {
  const listing: Listing = { files: [], passedOver: [] };
  const named = new Set(paths.map(placeOf));
  const seen = new Set<string>();

  const visit = (name: string): void => {
    const place = placeOf(name);
    if (seen.has(place)) return;
    if (name === STANDARD_INPUT) return void (seen.add(place), listing.files.push({ name }));

    const wasNamed = named.has(place);
    const why = whyPassedOver(basename(name), wasNamed);
    if (why && !wasNamed) return void listing.passedOver.push({ name, why });
    seen.add(place);
    try {
      const stats = statSync(name);
      if (stats.isDirectory() && (wasNamed || basename(name) === REPLIES_FOLDER)) {
        for (const entry of readdirSync(name).sort()) visit(join(name, entry));
      } else if (stats.isDirectory()) {
        listing.passedOver.push({ name, why: PASSED_OVER.folder });
      } else if (why || !(stats.isFile() || wasNamed)) {
        listing.passedOver.push({ name, why: why ?? PASSED_OVER.hidden });
      } else {
        listing.files.push({ name, size: stats.isFile() ? stats.size : undefined });
      }
    } catch (error) {
      refusePath(name, error, report);
    }
  };
  paths.forEach(visit);
  return listing;
}
