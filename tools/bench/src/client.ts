import { request } from 'node:http';

/** One request. Its key lets the bare server find the answer without reading it. */
export interface Case {
  readonly key: string;
  readonly body: string;
}

export interface Answer {
  readonly status: number;
  readonly body: Buffer;
}

export const headersOf = ({ key }: Case): Record<string, string> => ({
  'content-type': 'application/json',
  'x-case': key,
});

export function send(url: string, one: Case, method = 'POST'): Promise<Answer> {
  return new Promise((resolve, reject) => {
    request(url, { method, headers: headersOf(one) }, (response) => {
      const chunks: Buffer[] = [];
      response.on('data', (chunk: Buffer) => chunks.push(chunk));
      response.on('end', () =>
        resolve({ status: response.statusCode ?? 0, body: Buffer.concat(chunks) }),
      );
    })
      .on('error', reject)
      .end(one.body);
  });
}

/** An answer's text, without the line break that Apollo puts after it. */
export const textOf = ({ body }: Answer): string => body.toString().trimEnd();
