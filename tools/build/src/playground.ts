import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { licencesOf } from './licences';

const LIST = 'apps/api/src/playground/vendor.json';
const TARGET = 'dist/playground';

/** The browser builds of GraphiQL and React, with the licences of what is in them. */
export function copyPlayground(): void {
  const filesByPackage = JSON.parse(readFileSync(LIST, 'utf8')) as Record<string, string[]>;
  mkdirSync(TARGET, { recursive: true });
  for (const [owner, paths] of Object.entries(filesByPackage)) {
    for (const path of paths)
      copyFileSync(join('node_modules', owner, path), join(TARGET, basename(path)));
  }
  // GraphiQL's build also holds graphql, which is only its peer.
  writeFileSync(
    join(TARGET, 'LICENSES.txt'),
    licencesOf([...Object.keys(filesByPackage), 'graphql']),
  );
}
