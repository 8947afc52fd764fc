import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, type Metafile } from 'esbuild';
import { licencesOf } from './licences';
import { generateWebTypes } from './web-types';

const TARGET = 'dist/web';
const EXAMPLE = 'examples/account';

/** The page at `/app/` and its worker, with the licences of what is in them. */
export async function buildWeb(): Promise<void> {
  await generateWebTypes();
  rmSync(TARGET, { recursive: true, force: true });
  const { metafile } = await build({
    entryPoints: ['apps/web/src/main.tsx', 'apps/web/src/worker.ts'],
    outdir: TARGET,
    chunkNames: 'shared-[hash]',
    bundle: true,
    splitting: true,
    format: 'esm',
    target: ['chrome111', 'firefox114', 'safari16.4'],
    minify: true,
    charset: 'utf8',
    legalComments: 'none',
    define: { EXAMPLE_FILES: JSON.stringify(exampleFiles()) },
    metafile: true,
  });
  cpSync('apps/web/public', TARGET, { recursive: true });
  writeFileSync(join(TARGET, 'LICENSES.txt'), licencesOf(packagesIn(metafile)));
}

function exampleFiles(): { name: string; base64: string }[] {
  return readdirSync(EXAMPLE)
    .filter((name) => name.endsWith('.csv'))
    .map((name) => ({ name, base64: readFileSync(join(EXAMPLE, name), 'base64') }));
}

/** Each as its path under `node_modules`. */
function packagesIn({ inputs }: Metafile): string[] {
  const folders = Object.keys(inputs).flatMap(
    (path) => /node_modules\/((?:.*node_modules\/)?(?:@[^/]+\/)?[^/]+)/.exec(path)?.[1] ?? [],
  );
  return [...new Set(folders)].sort();
}
