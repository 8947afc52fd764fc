import { build } from 'esbuild';

/** The `kopeck` command: the app and the libs in one file. */
export async function buildServer(): Promise<void> {
  await build({
    entryPoints: ['apps/api/src/main.ts'],
    outfile: 'dist/kopeck.cjs',
    banner: { js: '#!/usr/bin/env node' },
    bundle: true,
    packages: 'external',
    platform: 'node',
    target: 'node20',
    charset: 'utf8',
    // type-graphql names a type after its class.
    keepNames: true,
  });
}
