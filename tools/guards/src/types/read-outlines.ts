import { resolve } from 'node:path';
import ts from 'typescript';

/** What the libs export, by names such as `kopeck/calendar.addDays`. */
export type Exports = ReadonlyMap<string, ts.Symbol>;

const OPTIONS: ts.CompilerOptions = {
  strict: true,
  lib: ['lib.es2023.d.ts'],
  module: ts.ModuleKind.Preserve,
  types: [],
};

const parsed = new Map<string, ts.SourceFile | undefined>();

/** Compiles two outlines side by side, so that one checker can compare their types. */
export function readOutlines(
  released: string,
  current: string,
): { checker: ts.TypeChecker; released: Exports; current: Exports } {
  // They lie, in name only, where the npm packages that they import can be found.
  const texts = new Map(
    Object.entries({ released, current }).map(([side, text]) => [
      resolve(__dirname, `${side}.d.ts`).replaceAll('\\', '/'),
      text.replaceAll("'libs/", `'${side}/`),
    ]),
  );
  const disk = ts.createCompilerHost(OPTIONS);
  const program = ts.createProgram([...texts.keys()], OPTIONS, {
    ...disk,
    getSourceFile(file, version) {
      const text = texts.get(file);
      if (text !== undefined) return ts.createSourceFile(file, text, version);
      if (!parsed.has(file)) parsed.set(file, disk.getSourceFile(file, version));
      return parsed.get(file);
    },
  });

  // A type that does not resolve is `any`, which would pass every comparison.
  for (const file of texts.keys()) {
    const source = program.getSourceFile(file);
    const errors = [
      ...program.getSyntacticDiagnostics(source),
      ...program.getSemanticDiagnostics(source),
    ];
    if (errors.length > 0) throw new Error(ts.formatDiagnostics(errors, disk));
  }

  const checker = program.getTypeChecker();
  const exportsOf = (side: string): Exports =>
    new Map(
      checker.getAmbientModules().flatMap((module) => {
        const lib = new RegExp(`^"${side}/([^/]+)/src/index"$`).exec(module.name)?.[1];
        const symbols = lib ? checker.getExportsOfModule(module) : [];
        return symbols.map((symbol) => [`kopeck/${lib}.${symbol.name}`, symbol] as const);
      }),
    );
  return { checker, released: exportsOf('released'), current: exportsOf('current') };
}
