import type { IncomingHttpHeaders } from 'node:http';
import { GraphQLError } from 'graphql';
import { refusal } from '../limits/refusal';
import { type Fault, faultOf, SERVER_FAULT, shorten } from './format-error';

// A request and its answer as plain data, which can pass between threads.

export interface Call {
  readonly method: string;
  /** The URL's part after the question mark, not yet decoded. */
  readonly search: string;
  readonly headers: IncomingHttpHeaders;
  readonly body: Uint8Array | undefined;
  /** In Moscow, when the request came. */
  readonly today: string;
}

/** What the log and the metrics learn from answering a request. */
export interface Notes {
  readonly fields?: readonly string[];
  readonly cost?: number;
  readonly fault?: Fault;
}

export interface Answer {
  readonly status: number;
  readonly headers: Readonly<Record<string, string>>;
  readonly body: string | Uint8Array;
  readonly notes: Notes;
}

const GRAPHQL_RESPONSE = 'application/graphql-response+json';
const RETRY_SECONDS = '5';

/** A refusal, in the shape of a GraphQL answer. Anything else that was thrown is a fault. */
export function answerToError(
  error: unknown,
  { accept }: IncomingHttpHeaders,
  notes: Notes = {},
): Answer {
  const { message, extensions } =
    error instanceof GraphQLError ? error : refusal('INTERNAL_SERVER_ERROR', SERVER_FAULT, 500);
  const { http, ...own } = extensions;
  const status = (http as { status: number } | undefined)?.status ?? 200;
  const errors = [{ message: shorten(message), extensions: own }];
  // Only under this type does a client read the errors of an answer whose status is not 200.
  const type = accept?.includes(GRAPHQL_RESPONSE) ? GRAPHQL_RESPONSE : 'application/json';
  return {
    status,
    headers: {
      'content-type': `${type}; charset=utf-8`,
      ...(status === 503 && { 'retry-after': RETRY_SECONDS }),
    },
    body: JSON.stringify(status === 200 ? { errors, data: null } : { errors }),
    notes: { ...notes, fault: notes.fault ?? faultOf(error) },
  };
}
