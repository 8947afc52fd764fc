import type { FastifyError, FastifyReply, FastifyRequest } from 'fastify';
import { GraphQLError } from 'graphql';
import { LIMITS } from '../limits/limits';
import { observerOf } from './observability';

// Whatever is refused before Apollo sees it is answered in the shape of a GraphQL error too.

function refuse(reply: FastifyReply, status: number, code: unknown, message: string): void {
  reply.code(status).send({ errors: [{ message, extensions: { code } }] });
}

export function handleError(
  error: FastifyError | GraphQLError,
  request: FastifyRequest,
  reply: FastifyReply,
): void {
  if (error instanceof GraphQLError)
    return refuse(reply, 400, error.extensions['code'], error.message);

  const { statusCode: status = 500 } = error;
  if (status === 413) {
    const message = `The body is larger than ${LIMITS.bodyBytes / 2 ** 20} MB, which is the limit. Send it in parts.`;
    return refuse(reply, status, 'LIMIT_EXCEEDED', message);
  }
  if (status === 415) {
    return refuse(
      reply,
      status,
      'BAD_REQUEST',
      'The body must be JSON. Send it as application/json.',
    );
  }
  if (status < 500)
    return refuse(reply, status, 'BAD_REQUEST', 'The URL, a header or the body is malformed.');
  observerOf(request).fault(error);
  refuse(
    reply,
    500,
    'INTERNAL_SERVER_ERROR',
    'The server failed. Its log has the cause, under the request id.',
  );
}

export function handleNotFound(_: FastifyRequest, reply: FastifyReply): void {
  refuse(
    reply,
    404,
    'NOT_FOUND',
    'There is no such route. The API is at /graphql, and the playground at /.',
  );
}
