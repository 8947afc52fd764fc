// A `graphql` block is run, with the `json variables` block after it if there is one, and must give
// the `json` block after that. A `ts` block is run, and must print the `text` block after it.
// A block marked `ts fragment` is not run.
import { readdirSync } from 'node:fs';
import { format } from 'node:util';
import { transformSync } from '@swc/core';
import { useServer } from '../../../apps/api/src/testing/client';
import { blocksOf, listPages } from './markdown';

const examplesIn = (language) =>
  listPages().flatMap((page) =>
    blocksOf(page).flatMap((block, index, blocks) =>
      block.language === language ? [{ ...block, page, after: blocks.slice(index + 1) }] : [],
    ),
  );

const { send } = useServer();

for (const { page, line, code, after } of examplesIn('graphql')) {
  test(`${page}:${line} gives the answer that it shows`, async () => {
    const variables =
      after[0]?.language === 'json variables' ? JSON.parse(after.shift().code) : undefined;
    expect(after[0]?.language).toBe('json');
    expect(await send(code, variables)).toEqual({ status: 200, ...JSON.parse(after[0].code) });
  });
}

for (const { page, line, code, after } of examplesIn('ts')) {
  test(`${page}:${line} prints what it shows`, () => {
    const script = transformSync(code, {
      jsc: { parser: { syntax: 'typescript' }, target: 'es2022' },
      module: { type: 'commonjs' },
    });
    let printed = '';
    const log = (...values) => (printed += `${format(...values)}\n`);
    new Function('require', 'exports', 'console', script.code)(require, {}, { log });
    expect(after[0]).toMatchObject({ language: 'text', code: printed });
  });
}

test.each(readdirSync('libs'))('the README of %s has an example', (lib) => {
  expect(examplesIn('ts').map(({ page }) => page)).toContain(`libs/${lib}/README.md`);
});
