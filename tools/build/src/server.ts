import { chmodSync } from 'node:fs';
import { build } from 'esbuild';

const COMMAND = 'dist/kopeck.cjs';

/** The `kopeck` command, with the app and the libs in one file, and its workers' file beside it. */
export async function buildServer(): Promise<void> {
  await build({
    entryPoints: { kopeck: 'apps/api/src/main.ts', worker: 'apps/api/src/workers/worker.ts' },
    outdir: 'dist',
    outExtension: { '.js': '.cjs' },
    banner: { js: '#!/usr/bin/env node' },
    bundle: true,
    packages: 'external',
    platform: 'node',
    target: 'node20',
    charset: 'utf8',
  });
  chmodSync(COMMAND, 0o755);
}
