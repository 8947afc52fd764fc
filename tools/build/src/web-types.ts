import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { preset } from '@graphql-codegen/client-preset';
import { codegen } from '@graphql-codegen/core';
import { buildASTSchema, parse } from 'graphql';

const SOURCES = 'apps/web/src';
const TARGET = `${SOURCES}/api/generated.ts`;

/**
 * Checks the page's `.graphql` files against the public schema, and writes their types. The result
 * is not committed, and every build and type check makes it again, so it cannot go stale.
 */
export async function generateWebTypes(): Promise<void> {
  const schema = parse(readFileSync('schema.graphql', 'utf8'));
  const documents = readdirSync(SOURCES, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.graphql'))
    .sort()
    .map((name) => {
      const location = join(SOURCES, name);
      const rawSDL = readFileSync(location, 'utf8');
      return { location, rawSDL, document: parse(rawSDL) };
    });

  const files = await preset.buildGeneratesSection({
    baseOutputDir: './',
    schema,
    schemaAst: buildASTSchema(schema),
    documents,
    config: {
      strictScalars: true,
      scalars: { Decimal: 'string', Date: 'string' },
      enumsAsTypes: true,
      skipTypename: true,
      avoidOptionals: { field: true },
    },
    presetConfig: { fragmentMasking: false },
    plugins: [],
    pluginMap: {},
  });
  const types = files.find(({ filename }) => filename.endsWith('graphql.ts'));
  if (!types) throw new Error('The client preset gave no types.');

  const text = await codegen(types);
  // A needless write would wake `nx serve`, which watches the sources.
  if (!existsSync(TARGET) || readFileSync(TARGET, 'utf8') !== text) writeFileSync(TARGET, text);
}
