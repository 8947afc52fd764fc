import { existsSync } from 'node:fs';
import { build, type BuildOptions, type Plugin } from 'esbuild';

const EXTENSIONS = { esm: 'mjs', cjs: 'cjs' } as const;
type Format = keyof typeof EXTENSIONS;

/** Either entry of a sibling lib is that lib's one file, which lies beside this lib's. */
const siblings = (format: Format): Plugin => ({
  name: 'siblings',
  setup: (plugin) =>
    plugin.onResolve({ filter: /^kopeck\// }, ({ path }) => ({
      path: `./${path.split('/').at(-1)}.${EXTENSIONS[format]}`,
      external: true,
    })),
});

const optionsFor = (format: Format): BuildOptions => ({
  format,
  platform: format === 'esm' ? 'neutral' : 'node',
  target: 'es2022',
  charset: 'utf8',
});

const bundleOptionsFor = (format: Format, entries: readonly string[]): BuildOptions => ({
  ...optionsFor(format),
  stdin: {
    contents: entries.map((entry) => `export * from './${entry}';`).join('\n'),
    resolveDir: '.',
  },
  bundle: true,
  packages: 'external',
  plugins: [siblings(format)],
});

/** The names of the values that some modules export between them. */
async function exportsOf(entries: readonly string[]): Promise<string[]> {
  const options = bundleOptionsFor('esm', entries);
  const { metafile } = await build({ ...options, write: false, metafile: true });
  return Object.values(metafile.outputs).flatMap((output) => output.exports);
}

async function buildLib(lib: string): Promise<void> {
  const index = `libs/${lib}/src/index.ts`;
  const entries = [index, `libs/${lib}/src/internal.ts`].filter((file) => existsSync(file));
  const [names, allNames] = await Promise.all([exportsOf([index]), exportsOf(entries)]);
  // `export *` drops a name that two modules give to different things.
  const clash = names.find((name) => !allNames.includes(name));
  if (clash) throw new Error(`${entries.join(' and ')} export different things as ${clash}.`);

  for (const format of ['esm', 'cjs'] as const) {
    const file = `${lib}.${EXTENSIONS[format]}`;
    await build({ ...bundleOptionsFor(format, entries), outfile: `dist/libs/${file}` });
    await build({
      ...optionsFor(format),
      stdin: { contents: `export { ${names.join(', ')} } from '../libs/${file}';` },
      outfile: `dist/exports/${file}`,
    });
  }
}

/**
 * For each module system, dist/libs holds a lib's public and internal entries in one file, so they
 * share its classes and caches. The package exports only dist/exports, which picks the public names.
 */
export async function buildLibs(libs: readonly string[]): Promise<void> {
  await Promise.all(libs.map(buildLib));
}
