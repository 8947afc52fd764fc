import { chmodSync } from 'node:fs';
import { build } from 'esbuild';

const COMMAND = 'dist/kopeck.cjs';

/** The `kopeck` command: the app and the libs in one file. */
export async function buildServer(): Promise<void> {
  await build({
    entryPoints: ['apps/api/src/main.ts'],
    outfile: COMMAND,
    banner: { js: '#!/usr/bin/env node' },
    bundle: true,
    packages: 'external',
    platform: 'node',
    target: 'node20',
    charset: 'utf8',
  });
  chmodSync(COMMAND, 0o755);
}
