import { GraphQLError } from 'graphql';
import type { Failure } from 'kopeck/outcome';

export function badRequest(message: string): GraphQLError {
  return new GraphQLError(message, { extensions: { code: 'BAD_REQUEST', http: { status: 400 } } });
}

/** A request that is past a limit. `status` is for one that is refused before it runs. */
export function overLimit(message: string, status?: number): GraphQLError {
  const extensions = { code: 'LIMIT_EXCEEDED', ...(status && { http: { status } }) };
  return new GraphQLError(message, { extensions });
}

/** Refuses a request if a count is past its limit. */
export function enforce(count: number, limit: number, what: string, fix: string): void {
  if (count > limit) {
    throw overLimit(`The request has more than ${limit} ${what}, which is the limit. ${fix}`, 400);
  }
}

/** A lib's failure, for a field whose type has no room for problems. */
export function refusalOf({ errors }: Failure): GraphQLError {
  const message = errors.map((error) => error.message).join(' ');
  return new GraphQLError(message, { extensions: { code: errors[0]?.code, problems: errors } });
}
