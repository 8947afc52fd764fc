import { build } from 'esbuild';

/** Any other Node app: its own code and the libs in one file, which is no part of the package. */
export async function buildApp(name: string): Promise<void> {
  await build({
    entryPoints: [`apps/${name}/src/main.ts`],
    outfile: `dist/apps/${name}/main.cjs`,
    bundle: true,
    packages: 'external',
    platform: 'node',
    target: 'node20',
    charset: 'utf8',
  });
}
