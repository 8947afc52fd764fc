import { posix, relative, resolve } from 'node:path';
import { programOfLibs } from '../program';

const SPECIFIER = /(?<=from |import\()['"]([^'"]+)['"]/g;

/** What an outline calls the module that `importer` imports, or nothing for an npm package. */
function moduleOf(specifier: string, importer: string): string | undefined {
  if (specifier.startsWith('.')) return posix.join(importer, '..', specifier);
  const [, internal, lib] = /^kopeck\/(internal\/)?(.+)/.exec(specifier) ?? [];
  return lib && `libs/${lib}/src/${internal ? 'internal' : 'index'}`;
}

/**
 * The libs' public types as one text: each lib's index and all that it leads to, as ambient modules
 * named by their paths. It is what the package declares, less the comments.
 */
export function outlineOfTypes(root: string): string {
  const outDir = resolve(root, 'libs');
  const declarations = new Map<string, string>();
  programOfLibs(root, { removeComments: true, outDir }).emit(undefined, (file, text) => {
    const path = relative(root, file).replaceAll('\\', '/');
    declarations.set(path.replace(/\.d\.ts$/, ''), text);
  });

  const names = new Set(
    [...declarations.keys()].filter((name) => /^libs\/[^/]+\/src\/index$/.test(name)),
  );
  const modules: string[] = [];
  // The loop also reaches the names that it adds.
  for (const name of names) {
    const text = declarations.get(name);
    if (text === undefined)
      throw new Error(`${name} has no declarations. Run "npm run typecheck".`);
    const body = text.replace(SPECIFIER, (quoted, specifier: string) => {
      const path = moduleOf(specifier, name);
      if (path === undefined) return quoted;
      const imported = declarations.has(path) ? path : `${path}/index`;
      names.add(imported);
      return `'${imported}'`;
    });
    const lines = body.trimEnd().replace(/^(export )?declare /gm, '$1');
    modules.push(`declare module '${name}' {\n${lines.replace(/^/gm, '    ')}\n}\n`);
  }
  return modules.sort().join('');
}
