import { execFile } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { promisify } from 'node:util';

const TREE = 'dist/types';
const ALIAS = /(?<=(?:from |import\()['"])kopeck\/(internal\/)?([\w-]+)/g;

/** The package does not export `kopeck/internal/*`, so libs name each other by path. */
function resolveAliases(file: string): void {
  const toTree = relative(dirname(file), TREE).replaceAll('\\', '/');
  const text = readFileSync(file, 'utf8').replace(
    ALIAS,
    (_, internal, lib) => `${toTree}/${lib}/src/${internal ? 'internal' : 'index'}`,
  );
  writeFileSync(file, text);
}

/**
 * One tree of declarations, and beside each exported file a pointer into it. TypeScript tells a
 * declaration's module system by its extension, so `import` and `require` each need their own.
 */
export async function buildTypes(libs: readonly string[]): Promise<void> {
  await promisify(execFile)(process.execPath, [
    require.resolve('typescript/bin/tsc'),
    '-p',
    'tsconfig.libs.json',
  ]);
  for (const file of readdirSync(TREE, { recursive: true, encoding: 'utf8' }))
    if (file.endsWith('.d.ts')) resolveAliases(join(TREE, file));

  mkdirSync('dist/exports', { recursive: true });
  for (const lib of libs) {
    const pointer = `export * from '../types/${lib}/src/index.js';\n`;
    for (const extension of ['d.mts', 'd.cts'])
      writeFileSync(`dist/exports/${lib}.${extension}`, pointer);
  }
}
