import { GraphQLError, type GraphQLFormattedError } from 'graphql';
import { definePhrase } from 'kopeck/internal/outcome';
import { refusal } from '../limits/refusal';

const MAX_MESSAGE = 600;
const MAX_LOCATIONS = 10;

export const SERVER_FAULT = definePhrase('SERVER_FAULT', {
  EN: 'The server failed. Its log has the cause, under the request id.',
  RU: 'Сбой сервера. Причина записана в его журнале под идентификатором запроса.',
});

/** A bug, as the log tells of it. Its message could quote the input, so only the frames are kept. */
export interface Fault {
  readonly error: string;
  readonly frames: readonly string[];
}

/** The bug behind an error, if there is one. What a request gets wrong is always a GraphQLError. */
export function faultOf(error: unknown): Fault | undefined {
  if (error instanceof GraphQLError) return error.originalError && faultOf(error.originalError);
  const { name, stack = '' } = error as Error;
  return { error: name, frames: stack.split('\n').filter((line) => line.startsWith('    at ')) };
}

/** Hides what a fault in the server says, and cuts a long echo of the input down to its two ends. */
export function formatError(
  formatted: GraphQLFormattedError,
  error: unknown,
): GraphQLFormattedError {
  const { message, locations, extensions } = formatted;
  // Apollo gives this code to any error that has none, the client's mistakes included.
  const isUncoded = extensions?.['code'] === 'INTERNAL_SERVER_ERROR';
  if (isUncoded && faultOf(error))
    return { ...formatted, ...refusal('INTERNAL_SERVER_ERROR', SERVER_FAULT).toJSON() };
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
