// Builds the manual's app as its reader would: generate the types, compile, bundle and run.
import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { preset } from '@graphql-codegen/client-preset';
import { codegen } from '@graphql-codegen/core';
import { build } from 'esbuild';
import { buildASTSchema, parse } from 'graphql';
import { useListeningServer } from './testing/listening';
import { evaluate, MANUAL_FILES, MANUAL_URL } from './testing/manual';

const server = useListeningServer();
const app = mkdtempSync(join(tmpdir(), 'kopeck-app-'));
afterAll(() => rmSync(app, { recursive: true }));

const node = (...args) => promisify(execFile)(process.execPath, args, { cwd: app });

function write(name, text) {
  mkdirSync(dirname(join(app, name)), { recursive: true });
  writeFileSync(join(app, name), text);
}

function install() {
  mkdirSync(join(app, 'node_modules'));
  symlinkSync(resolve('.'), join(app, 'node_modules/kopeck'), 'junction');
  for (const name of ['@apollo', '@graphql-typed-document-node', 'graphql']) {
    symlinkSync(resolve('node_modules', name), join(app, 'node_modules', name), 'junction');
  }
}

/** What the generator's command does. The command itself has dependencies that need Node 22. */
async function generate({ schema: schemaFile, generates }, sources) {
  const schema = parse(readFileSync(join(app, schemaFile), 'utf8'));
  const documents = sources.flatMap((text) =>
    Array.from(text.matchAll(/graphql\(`([^`]*)`\)/g), ([, rawSDL]) => ({
      rawSDL,
      document: parse(rawSDL),
    })),
  );
  const [[baseOutputDir, output]] = Object.entries(generates);
  expect(output.preset).toBe('client');
  const files = await preset.buildGeneratesSection({
    ...output,
    baseOutputDir,
    schema,
    schemaAst: buildASTSchema(schema),
    documents,
    plugins: [],
    pluginMap: {},
  });
  await Promise.all(files.map(async (file) => write(file.filename, await codegen(file))));
}

beforeAll(async () => {
  const { 'codegen.ts': config, ...sources } = MANUAL_FILES;
  install();
  for (const [name, text] of Object.entries(sources))
    write(name, text.replace(MANUAL_URL, server.url));
  await generate(evaluate(config).default, Object.values(sources));
});

test('the app compiles, and the generated types catch mistakes', async () => {
  write(
    'src/mistakes.ts',
    `import { explain } from './explain';
    import type { Obligation, TradeInput } from './gql/graphql';
    export const price: TradeInput['price'] = 1.5;
    // @ts-expect-error
    export const amount: Obligation['amount'] = 1.5;
    // @ts-expect-error
    export const date: TradeInput['date'] = new Date();
    // @ts-expect-error
    explain('RI100000BL6', 'FR');`,
  );
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    verbatimModuleSyntax: true,
    target: 'es2022',
    module: 'preserve',
    types: [],
  };
  write('tsconfig.json', JSON.stringify({ compilerOptions, include: ['src'] }));
  const { stdout } = await node(require.resolve('typescript/bin/tsc')).catch((failure) => failure);
  expect(stdout).toBe('');
});

test('the app gets a description, a warning and an error, in Russian', async () => {
  write(
    'src/main.ts',
    `import { explain } from './explain';
    const codes = ['sberp161226ce300', 'BR-12.26M311126CA75'];
    console.log(JSON.stringify(await Promise.all(codes.map((code) => explain(code, 'RU')))));`,
  );
  await build({
    absWorkingDir: app,
    entryPoints: ['src/main.ts'],
    bundle: true,
    format: 'esm',
    outfile: 'main.mjs',
  });
  const [tidied, refused] = JSON.parse((await node('main.mjs')).stdout);
  expect(tidied[0]).toContain('16 декабря 2026');
  expect(tidied).toContainEqual(expect.stringMatching(/sberp161226ce300.*SBERP161226CE300/));
  expect(refused).toEqual([expect.stringContaining('31')]);
});
