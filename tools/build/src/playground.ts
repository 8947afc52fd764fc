import { copyFileSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';

const LIST = 'apps/api/src/playground/vendor.json';
const TARGET = 'dist/playground';

interface Locked {
  readonly license?: string;
  readonly dependencies?: Readonly<Record<string, string>>;
}

const readJson = <T>(file: string): T => JSON.parse(readFileSync(file, 'utf8')) as T;

/** The browser builds of GraphiQL and React, with the licences of what is in them. */
export function copyPlayground(): void {
  const filesByPackage = readJson<Record<string, string[]>>(LIST);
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

/** The licences of some packages and of all that they depend on. */
function licencesOf(names: readonly string[]): string {
  const { packages } = readJson<{ packages: Record<string, Locked> }>('package-lock.json');
  const folders = new Set(names.map((name) => `node_modules/${name}`));
  const notices: string[] = [];
  // The loop also reaches the folders that it adds.
  for (const folder of folders) {
    const { license = 'no licence stated', dependencies = {} } = packages[folder] ?? {};
    const texts = readdirSync(folder)
      .filter((file) => /^licen[cs]e/i.test(file))
      .map((file) => readFileSync(join(folder, file), 'utf8').trim());
    const name = folder.replace(/.*node_modules\//, '');
    notices.push([`===== ${name} (${license})`, ...texts].join('\n\n'));

    for (const dependency of Object.keys(dependencies)) {
      if (dependency.startsWith('@types/')) continue;
      const nested = `${folder}/node_modules/${dependency}`;
      folders.add(nested in packages ? nested : `node_modules/${dependency}`);
    }
  }
  return `${notices.join('\n\n')}\n`;
}
