import type { GraphQLFormattedError } from 'graphql';

const MAX_MESSAGE = 600;

export const FAULT_MESSAGE = 'The server failed. Its log has the cause, under the request id.';

/** Hides what a fault in the server says, and cuts a long echo of the input down to its two ends. */
export function formatError(error: GraphQLFormattedError): GraphQLFormattedError {
  const { message } = error;
  if (error.extensions?.['code'] === 'INTERNAL_SERVER_ERROR') {
    return { ...error, message: FAULT_MESSAGE };
  }
  if (message.length <= MAX_MESSAGE) return error;
  const half = MAX_MESSAGE / 2;
  return { ...error, message: `${message.slice(0, half)} … ${message.slice(-half)}` };
}
