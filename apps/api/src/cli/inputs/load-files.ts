import { createReadStream, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import type { Readable } from 'node:stream';
import { FILE_LIMITS } from 'kopeck/files';
import { type Failure, failure, Report, type Result } from 'kopeck/outcome';
import { isOwnOutput } from '../output/own-output';
import { listFiles, refusePath, STANDARD_INPUT } from './list-files';
import { copyOf, PASSED_OVER, type PassedOver } from './passed-over';
import { readUpTo } from './read-up-to';
import { inputTooLarge } from './reasons';

export interface LoadedFile {
  readonly name: string;
  readonly bytes: Buffer;
}

export interface Inputs {
  readonly files: readonly LoadedFile[];
  readonly passedOver: readonly PassedOver[];
}

function tooLarge(file: string): Failure {
  const megabytes = Math.round(FILE_LIMITS.bytes / 2 ** 20);
  return failure('LIMIT_EXCEEDED', inputTooLarge({ file, megabytes, files: FILE_LIMITS.files }));
}

/** The bytes of all that the paths hold. Too much is refused before any is read. */
export async function loadFiles(
  paths: readonly string[],
  stdin: () => Readable,
): Promise<Result<Inputs>> {
  const report = new Report();
  const { files: listed, passedOver } = listFiles(paths, report);
  if (report.hasErrors) return report.fail();

  let room = FILE_LIMITS.bytes;
  for (const [index, { name, size = 0 }] of listed.entries()) {
    room -= size;
    if (room < 0 || index >= FILE_LIMITS.files) return tooLarge(name);
  }

  const files: LoadedFile[] = [];
  for (const { name, size } of listed) {
    try {
      const bytes =
        size === undefined
          ? await readUpTo(name === STANDARD_INPUT ? stdin() : createReadStream(name), room)
          : readFileSync(name);
      if (!bytes) return tooLarge(name);
      if (size === undefined) room -= bytes.length;

      const original = bytes.length > 0 && files.find((file) => file.bytes.equals(bytes));
      if (original) passedOver.push({ name, why: copyOf(basename(original.name)) });
      else if (isOwnOutput(bytes)) passedOver.push({ name, why: PASSED_OVER.output });
      else files.push({ name, bytes });
    } catch (error) {
      refusePath(name, error, report);
    }
  }
  return report.finish({ files, passedOver });
}
