import type { GraphQLFormattedError } from 'graphql';

const MAX_MESSAGE = 600;
const MAX_LOCATIONS = 10;

export const FAULT_MESSAGE = 'The server failed. Its log has the cause, under the request id.';

/** Hides what a fault in the server says, and cuts a long echo of the input down to its two ends. */
export function formatError(error: GraphQLFormattedError): GraphQLFormattedError {
  const { message } = error;
  if (error.extensions?.['code'] === 'INTERNAL_SERVER_ERROR') {
    return { ...error, message: FAULT_MESSAGE };
  }
  return {
    ...error,
    message: shorten(message),
    locations: error.locations?.slice(0, MAX_LOCATIONS),
  };
}

export function shorten(message: string): string {
  if (message.length <= MAX_MESSAGE) return message;
  return `${message.slice(0, MAX_MESSAGE / 2)} … ${message.slice(-MAX_MESSAGE / 2)}`;
}
