import { build } from 'esbuild';

/** One file per lib and module system. A lib imports the others by the package's own name. */
export async function buildLibs(libs: readonly string[]): Promise<void> {
  const entryPoints = Object.fromEntries(libs.map((lib) => [lib, `libs/${lib}/src/index.ts`]));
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
  await Promise.all(bundles);
}
