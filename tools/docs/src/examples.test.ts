// A `graphql` block is run, with the `json variables` block after it if there is one, and must give
// the `json` block after that. A `ts` block is run, and must print the `text` block after it.
// A `console` block holds a `kopeck` command and what it prints to standard output. A `curl` call
// is sent, and must give the `json` block after it. A block marked `ts fragment` is not run.
import { readdirSync } from 'node:fs';
import { format } from 'node:util';
import { transformSync } from '@swc/core';
import { kopeck } from '../../../apps/api/src/cli/testing/run-command';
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
  test(`${page}:${line} prints what it shows`, async () => {
    const script = transformSync(code, {
      jsc: { parser: { syntax: 'typescript' }, target: 'es2022' },
      module: { type: 'commonjs' },
    });
    let printed = '';
    const log = (...values) => (printed += `${format(...values)}\n`);
    const body = `return (async () => {${script.code}})()`;
    await new Function('require', 'exports', 'console', body)(require, {}, { log });
    expect(after[0]).toMatchObject({ language: 'text', code: printed });
  });
}

for (const { page, line, code } of examplesIn('console')) {
  test(`${page}:${line} prints what it shows`, async () => {
    const [, args, shown] = /^\$ (?:npm run -s kopeck --|kopeck) (.*)\n([^]*)/.exec(code);
    expect((await kopeck(args.split(' '))).stdout).toBe(shown);
  });
}

for (const { page, line, code, after } of examplesIn('sh').filter(({ code }) =>
  /^curl.* -d '/.test(code),
)) {
  test(`${page}:${line} gets the answer that it shows`, async () => {
    const { query, variables } = JSON.parse(/-d '([^']*)'/.exec(code)[1]);
    expect(await send(query, variables)).toEqual({ status: 200, ...JSON.parse(after[0].code) });
  });
}

test.each(readdirSync('libs'))('the README of %s has an example', (lib) => {
  expect(examplesIn('ts').map(({ page }) => page)).toContain(`libs/${lib}/README.md`);
});
