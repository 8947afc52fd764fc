import { execFile } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { promisify } from 'node:util';
import { build } from 'esbuild';

/** One file per lib and module system. A lib imports the others by the package's own name. */
export async function buildLibs(): Promise<void> {
  const entryPoints = Object.fromEntries(
    readdirSync('libs').map((lib) => [lib, `libs/${lib}/src/index.ts`]),
  );
  const bundles = (['esm', 'cjs'] as const).map((format) =>
    build({
      entryPoints,
      outdir: 'dist',
      outExtension: { '.js': format === 'esm' ? '.mjs' : '.cjs' },
      format,
      bundle: true,
      packages: 'external',
      external: ['kopeck/*'],
      platform: format === 'esm' ? 'neutral' : 'node',
      target: 'es2022',
      charset: 'utf8',
    }),
  );
  const types = promisify(execFile)(process.execPath, [
    require.resolve('typescript/bin/tsc'),
    '-p',
    'tsconfig.libs.json',
  ]);
  await Promise.all([...bundles, types]);
}
