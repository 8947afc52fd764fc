import { GraphQLError, type GraphQLFormattedError } from 'graphql';

const MAX_MESSAGE = 600;
const MAX_LOCATIONS = 10;

export const FAULT_MESSAGE = 'The server failed. Its log has the cause, under the request id.';

/** The bug behind an error, if there is one. What a request gets wrong is always a GraphQLError. */
export function faultOf(error: unknown): Error | undefined {
  if (error instanceof GraphQLError) return error.originalError && faultOf(error.originalError);
  return error as Error;
}

/** Hides what a fault in the server says, and cuts a long echo of the input down to its two ends. */
export function formatError(
  formatted: GraphQLFormattedError,
  error: unknown,
): GraphQLFormattedError {
  const { message, locations, extensions } = formatted;
  // Apollo gives this code to any error that has none, the client's mistakes included.
  const isUncoded = extensions?.['code'] === 'INTERNAL_SERVER_ERROR';
  if (isUncoded && faultOf(error)) return { ...formatted, message: FAULT_MESSAGE };
  return {
    ...formatted,
    message: shorten(message),
    locations: locations?.slice(0, MAX_LOCATIONS),
    extensions: isUncoded ? { code: 'BAD_REQUEST' } : extensions,
  };
}

export function shorten(message: string): string {
  if (message.length <= MAX_MESSAGE) return message;
  return `${message.slice(0, MAX_MESSAGE / 2)} … ${message.slice(-MAX_MESSAGE / 2)}`;
}
