import { CombinedGraphQLErrors } from '@apollo/client';

/** Why a request got no answer. It is plain data, so that it can leave a worker. */
export type Trouble =
  | { readonly kind: 'BUSY'; readonly seconds: number }
  | { readonly kind: 'UNREACHABLE' }
  | { readonly kind: 'TOO_LARGE' }
  | { readonly kind: 'FAULT'; readonly message: string };

const USUAL_WAIT_SECONDS = 5;

export class TroubleError extends Error {
  constructor(readonly trouble: Trouble) {
    super(trouble.kind);
  }
}

/** Looks at the status before Apollo Client does, which keeps only the errors of such an answer. */
export async function fetchOrThrow(...request: Parameters<typeof fetch>): Promise<Response> {
  const response = await fetch(...request).catch((error: unknown) => {
    throw error instanceof TypeError ? new TroubleError({ kind: 'UNREACHABLE' }) : error;
  });
  const trouble = troubleIn(response);
  if (trouble) throw new TroubleError(trouble);
  return response;
}

/** 429, 502 and 504 come from a proxy in front of the server. */
function troubleIn({ status, headers }: Response): Trouble | undefined {
  if (status === 503 || status === 429) {
    const seconds = Number(headers.get('retry-after'));
    return { kind: 'BUSY', seconds: seconds >= 1 ? Math.ceil(seconds) : USUAL_WAIT_SECONDS };
  }
  if (status === 502 || status === 504) return { kind: 'UNREACHABLE' };
  return status === 413 ? { kind: 'TOO_LARGE' } : undefined;
}

export function troubleOf(error: unknown): Trouble {
  if (error instanceof TroubleError) return error.trouble;
  const isTooLarge =
    CombinedGraphQLErrors.is(error) &&
    error.errors.some(({ extensions }) => extensions?.code === 'LIMIT_EXCEEDED');
  if (isTooLarge) return { kind: 'TOO_LARGE' };
  return { kind: 'FAULT', message: error instanceof Error ? error.message : String(error) };
}
