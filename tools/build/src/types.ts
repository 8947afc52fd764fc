import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, relative } from 'node:path';
import ts from 'typescript';

const TREE = 'dist/types';
const ALIAS = /(?<=(?:from |import\()['"])kopeck\/(internal\/)?([\w-]+)/g;

/** The package does not export `kopeck/internal/*`, so libs name each other by path. */
function writeWithoutAliases(file: string, text: string): void {
  const toTree = relative(dirname(file), TREE).replaceAll('\\', '/');
  ts.sys.writeFile(
    file,
    text.replace(
      ALIAS,
      (_, internal, lib) => `${toTree}/${lib}/src/${internal ? 'internal' : 'index'}`,
    ),
  );
}

/**
 * One tree of declarations, and beside each exported file a pointer into it. TypeScript tells a
 * declaration's module system by its extension, so `import` and `require` each need their own.
 */
export function buildTypes(libs: readonly string[]): void {
  const { config } = ts.readConfigFile('tsconfig.libs.json', ts.sys.readFile);
  const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, process.cwd());
  const isWanted = (file: string): boolean =>
    libs.includes(relative('libs', file).split(/[\\/]/)[0] ?? '');
  const program = ts.createProgram(fileNames.filter(isWanted), options);

  for (const lib of libs) rmSync(`${TREE}/${lib}`, { recursive: true, force: true });
  const errors = program
    .getSourceFiles()
    .filter(({ fileName }) => isWanted(fileName))
    .flatMap((source) => [
      ...program.getSemanticDiagnostics(source),
      ...program.emit(source, writeWithoutAliases).diagnostics,
    ]);
  if (errors.length > 0)
    throw new Error(ts.formatDiagnostics(errors, ts.createCompilerHost(options)));

  mkdirSync('dist/exports', { recursive: true });
  for (const lib of libs) {
    const pointer = `export * from '../types/${lib}/src/index.js';\n`;
    for (const extension of ['d.mts', 'd.cts'])
      writeFileSync(`dist/exports/${lib}.${extension}`, pointer);
  }
}
