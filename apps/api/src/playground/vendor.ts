import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import filesByPackage from './vendor.json';

/** The build copies the files here, beside the command, so that users need not install React. */
const COPIES = join(__dirname, 'playground');

/** GraphiQL's embedded fonts are `data:` URLs, which the page's policy forbids. */
const FONT_FACE = /@font-face\{[^}]*\}/g;

async function read(owner: string, path: string): Promise<string> {
  const file = existsSync(COPIES)
    ? join(COPIES, basename(path))
    : join(dirname(require.resolve(`${owner}/package.json`)), path);
  const text = await readFile(file, 'utf8');
  return path.endsWith('.css') ? text.replace(FONT_FACE, '') : text;
}

/** The browser builds of React and GraphiQL, in the order of loading, and how to read each. */
export const VENDOR_FILES: Readonly<Record<string, () => Promise<string>>> = Object.fromEntries(
  Object.entries(filesByPackage).flatMap(([owner, paths]) =>
    paths.map((path) => [basename(path), () => read(owner, path)]),
  ),
);
