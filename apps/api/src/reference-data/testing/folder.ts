import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, sep } from 'node:path';
import { loadFolder } from '../load-folder';

/** Makes folders that are removed after the enclosing suite, and loads them. */
export function useFolders() {
  const root = mkdtempSync(join(tmpdir(), 'kopeck-data-'));
  afterAll(() => rmSync(root, { recursive: true }));

  const folderOf = (files: Record<string, string | Uint8Array>) => {
    const folder = mkdtempSync(join(root, 'data-'));
    for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
    return folder;
  };
  /** The messages, without the folder in front of a file's name. */
  const errorsIn = async (folder: string) => {
    const result = await loadFolder(folder);
    return result.ok ? [] : result.errors.map(({ message }) => message.replace(folder + sep, ''));
  };
  return { folderOf, errorsIn };
}
