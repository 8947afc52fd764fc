import { execFile } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { promisify } from 'node:util';

/**
 * One tree of declarations, and beside each built file a pointer into it. TypeScript tells a
 * declaration's module system by its extension, so `import` and `require` each need their own.
 */
export async function buildTypes(libs: readonly string[]): Promise<void> {
  await promisify(execFile)(process.execPath, [
    require.resolve('typescript/bin/tsc'),
    '-p',
    'tsconfig.libs.json',
  ]);
  for (const lib of libs) {
    for (const extension of ['d.mts', 'd.cts'])
      writeFileSync(`dist/${lib}.${extension}`, `export * from './types/${lib}/src/index.js';\n`);
  }
}
