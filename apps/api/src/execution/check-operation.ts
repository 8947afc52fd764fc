import type { GraphQLRequestContext } from '@apollo/server';
import { GraphQLError } from 'graphql';
import { badRequest } from '../limits/refusal';
import type { RequestContext } from '../schema/context';
import { neverNullOf } from './never-null';

type Request = GraphQLRequestContext<RequestContext>;

/** Apollo makes a cache key of a persisted query's hash without checking that it is text. */
export function tidyPersistedQuery({ request }: Request): void {
  const persisted = request.extensions?.['persistedQuery'];
  if (typeof persisted === 'object' && persisted && typeof persisted.sha256Hash !== 'string') {
    persisted.sha256Hash = '';
  }
}

/** Refuses what passes validation but cannot run. */
export function checkOperation({ schema, document, operation, request }: Request): void {
  if (!document || !operation) return;
  if (operation.operation === 'subscription') throw badRequest('There are no subscriptions.');
  // graphql-js would fail on such a null once for each item of a list, and locate every failure.
  for (const name of neverNullOf(schema, document, operation)) {
    if (request.variables?.[name] !== null) continue;
    throw new GraphQLError(
      `Variable "$${name}" must not be null where it is used. Give a value, or leave it out to get the default.`,
      {
        extensions: { code: 'BAD_USER_INPUT', http: { status: 400 } },
      },
    );
  }
}
