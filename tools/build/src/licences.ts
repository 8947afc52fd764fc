import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

interface Locked {
  readonly license?: string;
  readonly dependencies?: Readonly<Record<string, string>>;
}

/** The licences of some packages and of all that they depend on. */
export function licencesOf(names: readonly string[]): string {
  const { packages } = JSON.parse(readFileSync('package-lock.json', 'utf8')) as {
    packages: Record<string, Locked>;
  };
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
