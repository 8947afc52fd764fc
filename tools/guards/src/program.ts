import { existsSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';

const TEST = /\.(test|e2e)\.|\/testing\//;

function programOf(file: string, more: ts.CompilerOptions = {}): ts.Program {
  const { config } = ts.readConfigFile(file, ts.sys.readFile);
  const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, dirname(file));
  const sources = fileNames.filter((name) => !TEST.test(name.slice(dirname(file).length)));
  return ts.createProgram(sources, { ...options, ...more });
}

/** The program of the libs' entries in the workspace at `root`, as the build compiles it. */
export function programOfLibs(root: string, more: ts.CompilerOptions = {}): ts.Program {
  return programOf(join(root, 'tsconfig.libs.json'), more);
}

/** One program for each app, without its tests. */
export function programsOfApps(root: string): ts.Program[] {
  return readdirSync(join(root, 'apps'))
    .map((app) => join(root, 'apps', app, 'tsconfig.json'))
    .filter((file) => existsSync(file))
    .map((file) => programOf(file));
}
