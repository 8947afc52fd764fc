import { createHash } from 'node:crypto';
import { readdir, readFile } from 'node:fs/promises';
import { extname, join, relative, sep } from 'node:path';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import type { FastifyInstance, FastifyReply } from 'fastify';
import { acceptsGzip, varyByEncoding, WORTH_COMPRESSING_BYTES } from './compression';

type Content = string | Buffer;

/** How to read each file, by its path under the prefix. Nothing else can be asked for. */
export type Files = Readonly<Record<string, () => Content | Promise<Content>>>;

interface Prepared {
  readonly bytes: Buffer;
  readonly gzipped: Buffer | undefined;
  readonly etag: string;
}

const TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml; charset=utf-8',
  '.txt': 'text/plain; charset=utf-8',
  '.csv': 'text/csv; charset=utf-8',
  '.json': 'application/json; charset=utf-8',
  '.png': 'image/png',
};

export function headersOf(name: string): Record<string, string> {
  return {
    'content-type': TYPES[extname(name)] ?? 'application/octet-stream',
    'x-content-type-options': 'nosniff',
  };
}

/** Every file in a folder and below it. A folder that does not exist has none. */
export async function filesIn(folder: string): Promise<Files> {
  const entries = await readdir(folder, { recursive: true, withFileTypes: true }).catch(() => []);
  const paths = entries.filter((it) => it.isFile()).map((it) => join(it.parentPath, it.name));
  return Object.fromEntries(
    paths.map((path) => [relative(folder, path).replaceAll(sep, '/'), () => readFile(path)]),
  );
}

/**
 * Serves files under a prefix that ends in a slash, and `index.html` at the prefix itself. Each is
 * read and compressed once, when first asked for. A browser keeps it, and asks only if it changed.
 */
export function serveFiles(
  app: FastifyInstance,
  prefix: string,
  list: () => Files | Promise<Files>,
  headers: Readonly<Record<string, string>> = {},
): void {
  let listed: Files | undefined;
  const prepared = new Map<string, Promise<Prepared>>();

  app.get<{ Params: { '*': string } }>(`${prefix}*`, async ({ params }, reply) => {
    const name = params['*'] || 'index.html';
    listed ??= await list();
    const read = Object.hasOwn(listed, name) ? listed[name] : undefined;
    if (!read) return reply.callNotFound();

    const file = prepared.get(name) ?? prepare(read);
    prepared.set(name, file);
    file.catch(() => prepared.delete(name));
    return send(await file, reply, { ...headersOf(name), ...headers });
  });
}

async function prepare(read: Files[string]): Promise<Prepared> {
  const bytes = Buffer.from(await read());
  return {
    bytes,
    gzipped: bytes.length < WORTH_COMPRESSING_BYTES ? undefined : await promisify(gzip)(bytes),
    etag: `W/"${createHash('sha256').update(bytes).digest('base64url')}"`,
  };
}

function send(
  { bytes, gzipped, etag }: Prepared,
  reply: FastifyReply,
  headers: Readonly<Record<string, string>>,
): FastifyReply {
  const asked = reply.request.headers;
  reply.headers({ ...headers, etag, 'cache-control': 'no-cache' });
  varyByEncoding(reply);
  if (asked['if-none-match']?.includes(etag)) return reply.code(304).send();
  if (!gzipped || !acceptsGzip(asked['accept-encoding'])) return reply.send(bytes);
  return reply.header('content-encoding', 'gzip').send(gzipped);
}
