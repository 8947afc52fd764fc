import type { FastifyError, FastifyReply, FastifyRequest } from 'fastify';
import { GraphQLError } from 'graphql';
import { FAULT_MESSAGE, shorten } from '../execution/format-error';
import { LIMITS } from '../limits/limits';
import { observerOf } from './observability';

// Whatever is refused before Apollo sees it is answered in the shape of a GraphQL error too.

type Refusal = readonly [status: number, code: unknown, message: string];

const GRAPHQL_RESPONSE = 'application/graphql-response+json';

const TOO_LARGE = `The body is larger than ${LIMITS.bodyBytes / 2 ** 20} MB, which is the limit. Send it in parts.`;
const NOT_JSON = 'The body must be JSON. Send it as application/json.';
const MALFORMED = 'The URL, a header or the body is malformed.';
const NO_ROUTE = 'There is no such route. The API is at /graphql, and the playground at /.';

function refuse(reply: FastifyReply, [status, code, message]: Refusal): void {
  // Only under this type does a client read the errors of an answer whose status is not 200.
  if (reply.request.headers.accept?.includes(GRAPHQL_RESPONSE)) reply.type(GRAPHQL_RESPONSE);
  reply.code(status).send({ errors: [{ message, extensions: { code } }] });
}

function refusalOf(error: FastifyError | GraphQLError): Refusal | undefined {
  if (error instanceof GraphQLError) return [400, error.extensions['code'], shorten(error.message)];
  const { statusCode: status = 500 } = error;
  if (status === 413) return [status, 'LIMIT_EXCEEDED', TOO_LARGE];
  if (status === 415) return [status, 'BAD_REQUEST', NOT_JSON];
  return status < 500 ? [status, 'BAD_REQUEST', MALFORMED] : undefined;
}

export function handleError(
  error: FastifyError | GraphQLError,
  request: FastifyRequest,
  reply: FastifyReply,
): void {
  const refusal = refusalOf(error);
  if (!refusal) observerOf(request).fault(error);
  refuse(reply, refusal ?? [500, 'INTERNAL_SERVER_ERROR', FAULT_MESSAGE]);
}

export function handleNotFound(_: FastifyRequest, reply: FastifyReply): void {
  refuse(reply, [404, 'NOT_FOUND', NO_ROUTE]);
}
