import { readFileSync } from 'node:fs';
import { transformSync } from '@swc/core';

/** The files of the manual's app, by the name in the comment that opens each block. */
export const MANUAL_FILES = Object.fromEntries(
  Array.from(
    readFileSync('docs/front-end.md', 'utf8').matchAll(
      /^```ts fragment\n\/\/ (\S+)\n([^]*?)^```$/gm,
    ),
    ([, name, text]) => [name, text],
  ),
);

export const MANUAL_URL = 'http://127.0.0.1:4000/graphql';

/** Runs a TypeScript module, and gives its exports. */
export function evaluate(text: string) {
  const { code } = transformSync(text, {
    jsc: { parser: { syntax: 'typescript' }, target: 'es2022' },
    module: { type: 'commonjs' },
  });
  const exports = {};
  new Function('require', 'exports', code)(require, exports);
  return exports;
}
