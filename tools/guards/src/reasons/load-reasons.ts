import 'reflect-metadata';
import { readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { listReasons, type ReasonDefinition } from 'kopeck/internal/outcome';

const SOURCE = /^[^/]+\/src\/.*\.tsx?$/;
const TEST = /\.(test|e2e)\.|\/testing\//;
const ENTRY = /\/libs\/[^/]+\/src\/(index|internal)\.ts$/;
const DEFINES = /\bdefine(?:Reason|Phrase)\(/;
const DEFINED_NAME = /^(?!\s*\*).*\bdefine(?:Reason|Phrase)\(\s*'(\w+)'/gm;

/** Every reason of the libs and apps, found by loading each module that defines one. */
export function loadReasons(root: string): readonly ReasonDefinition[] {
  const files = ['libs', 'apps'].flatMap((folder) =>
    readdirSync(resolve(root, folder), { recursive: true, encoding: 'utf8' })
      .map((path) => path.replaceAll('\\', '/'))
      .filter((path) => SOURCE.test(path) && !TEST.test(path))
      .map((path) => `${resolve(root, folder)}/${path}`),
  );
  for (const file of files) {
    const text = readFileSync(file, 'utf8');
    // eslint-disable-next-line @typescript-eslint/no-require-imports -- found at run time
    if (DEFINES.test(text) || ENTRY.test(file)) require(file);
    for (const [, name] of text.matchAll(DEFINED_NAME)) {
      if (!listReasons().some(({ reason }) => reason === name))
        throw new Error(`${file} must define ${name} when it loads, and not inside a function.`);
    }
  }
  return listReasons();
}
