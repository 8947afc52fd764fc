// Stock Apollo: its standalone server, on the schema that type-graphql builds by default.
import { RESOLVERS } from '../../../../apps/api/src/schema/build-schema';
import { ApolloServer } from '@apollo/server';
import { startStandaloneServer } from '@apollo/server/standalone';
import { buildSchemaSync, getMetadataStorage } from 'type-graphql';
import { context } from './context';

const { objectTypes, fields } = getMetadataStorage();
for (const type of objectTypes) type.simpleResolvers = undefined;
for (const field of fields) field.simple = undefined;

const server = new ApolloServer({ schema: buildSchemaSync({ resolvers: RESOLVERS }) });
void startStandaloneServer(server, { listen: { port: 0, host: '127.0.0.1' }, context }).then(
  ({ url }) => console.error(`${url}graphql`),
);
