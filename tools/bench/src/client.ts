import { type IncomingMessage, request } from 'node:http';
import { finished } from 'node:stream/promises';

/** One request. Its key lets the bare server find the answer without reading it. */
export interface Case {
  readonly key: string;
  readonly body: string | Buffer;
  /** Makes it a GET, with this after the question mark. */
  readonly search?: string;
}

export interface Answer {
  readonly status: number;
  readonly chunks: readonly Buffer[];
}

export const headersOf = ({ key }: Case): Record<string, string> => ({
  'content-type': 'application/json',
  'x-case': key,
});

/** Gives the answer's head, and leaves its body unread. */
export function ask(
  url: string,
  one: Case,
  method = 'POST',
  signal?: AbortSignal,
): Promise<IncomingMessage> {
  const options = { method: one.search ? 'GET' : method, headers: headersOf(one), signal };
  return new Promise((resolve, reject) => {
    request(one.search ? `${url}?${one.search}` : url, options, resolve)
      .on('error', reject)
      .end(one.body);
  });
}

/** The chunks are not joined, which would hold up the client's other requests. */
export async function send(url: string, one: Case, method = 'POST'): Promise<Answer> {
  const response = await ask(url, one, method);
  const chunks: Buffer[] = [];
  await finished(response.on('data', (chunk: Buffer) => chunks.push(chunk)));
  return { status: response.statusCode ?? 0, chunks };
}

/** An answer's text, without the line break that Apollo puts after it. */
export const textOf = ({ chunks }: Answer): string => Buffer.concat(chunks).toString().trimEnd();
