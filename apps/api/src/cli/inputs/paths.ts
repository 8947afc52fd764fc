import { existsSync, statSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import type { Options } from '../arguments/read-arguments';
import { REPLIES_FOLDER } from './list-files';

/** The example lies in the package's root, which is above both the source and the built command. */
function exampleFolder(from = __dirname): string {
  const folder = join(from, 'examples', 'account');
  if (!existsSync(folder) && dirname(from) !== from) return exampleFolder(dirname(from));
  const path = relative('.', folder);
  return path.startsWith('..') ? folder : path || '.';
}

/** Where --fetch saves its replies, and where every run looks for them. */
export function repliesFolderOf({ issDir, operands }: Options): string {
  if (issDir !== undefined) return issDir;
  const [first = '.'] = operands;
  const stats = existsSync(first) ? statSync(first) : undefined;
  return join(
    stats?.isDirectory() ? first : stats?.isFile() ? dirname(first) : '.',
    REPLIES_FOLDER,
  );
}

/** All that a run reads. */
export function pathsOf(options: Options): readonly string[] {
  if (options.example) return [exampleFolder()];
  const { operands } = options;
  const replies = repliesFolderOf(options);
  return operands.length > 0 && existsSync(replies) ? [...operands, replies] : operands;
}
