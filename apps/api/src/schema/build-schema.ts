import 'reflect-metadata';
import { type GraphQLSchema, printSchema } from 'graphql';
import { buildSchemaSync } from 'type-graphql';
import { BookResolver } from './book/resolver';
import { CalendarResolver } from './calendar/resolver';
import { CatalogResolver } from './catalog/resolver';
import { ContractResolver } from './contracts/resolver';
import { attachDirectFields } from './direct-field';
import { FutureResolver } from './futures/resolver';
import { ObligationResolver } from './obligations/resolver';
import { ReconciliationResolver } from './reconciliation/resolver';
import { SeriesResolver } from './series/resolver';

export const RESOLVERS = [
  ContractResolver,
  FutureResolver,
  SeriesResolver,
  CalendarResolver,
  CatalogResolver,
  ObligationResolver,
  BookResolver,
  ReconciliationResolver,
] as const;

export function buildSchema(): GraphQLSchema {
  const schema = buildSchemaSync({
    resolvers: RESOLVERS,
    // The check is a whole introspection query at every start. A test runs it instead.
    skipCheck: true,
  });
  attachDirectFields(schema);
  // type-graphql has no option for the root types' descriptions.
  const describe = (
    type: { description?: string | null } | null | undefined,
    text: string,
  ): void => {
    if (type) type.description = text;
  };
  describe(
    schema.getQueryType(),
    'Questions about contracts: what a code means, which options exist, and when they expire.',
  );
  describe(
    schema.getMutationType(),
    'Computations of who owes what, and when. They store nothing, and are safe to repeat.',
  );
  return schema;
}

/** The text of `schema.graphql`. */
export function schemaText(): string {
  return `${printSchema(buildSchema())}\n`;
}
