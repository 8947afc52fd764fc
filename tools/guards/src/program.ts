import { join } from 'node:path';
import ts from 'typescript';

/** The program of the libs' entries in the workspace at `root`, as the build compiles it. */
export function programOfLibs(root: string, more: ts.CompilerOptions = {}): ts.Program {
  const { config } = ts.readConfigFile(join(root, 'tsconfig.libs.json'), ts.sys.readFile);
  const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
  return ts.createProgram(fileNames, { ...options, ...more });
}
