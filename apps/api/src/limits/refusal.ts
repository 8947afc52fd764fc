import { GraphQLError } from 'graphql';
import { type Phrase, phraseOf, wordingOf } from 'kopeck/internal/outcome';
import type { Failure } from 'kopeck/outcome';
import { type CountedLimit, TOO_MANY, tooLargeBody } from './limit-reasons';
import { LIMITS } from './limits';

/**
 * A GraphQL error in Kopeck's own words. `status` is for a request that is refused before it runs.
 * Without one the answer has status 200 and null data.
 */
export function refusal(code: string, phrase: Phrase, status?: number): GraphQLError {
  const wording = wordingOf(phrase);
  const extensions = { code, ...wording, ...(status && { http: { status } }) };
  return new GraphQLError(wording.text.EN, { extensions });
}

export function badRequest(phrase: Phrase, status = 400): GraphQLError {
  return refusal('BAD_REQUEST', phrase, status);
}

export function overLimit(phrase: Phrase, status?: number): GraphQLError {
  return refusal('LIMIT_EXCEEDED', phrase, status);
}

/** Nothing is wrong with the request, and it may be sent again. */
export function busy(phrase: Phrase): GraphQLError {
  return refusal('SERVER_BUSY', phrase, 503);
}

export function bodyTooLarge(): GraphQLError {
  return overLimit(tooLargeBody({ megabytes: LIMITS.bodyBytes / 2 ** 20 }), 413);
}

/** Refuses a request if a count is past its limit. */
export function enforce(count: number, name: CountedLimit): void {
  if (count > LIMITS[name]) throw overLimit(TOO_MANY[name]({ limit: LIMITS[name] }), 400);
}

/** A lib's failure, for a field whose type has no room for problems. */
export function refusalOf({ errors }: Failure): GraphQLError {
  const [first] = errors;
  const message = errors.map((error) => error.message).join(' ');
  const extensions = {
    code: first?.code,
    ...(first && wordingOf(phraseOf(first))),
    problems: errors,
  };
  return new GraphQLError(message, { extensions });
}

/** No refusal: it stops a heavy request on the main thread, so that a worker can start it afresh. */
export const HEAVY = new GraphQLError('For a worker.', { extensions: { code: 'HEAVY' } });
