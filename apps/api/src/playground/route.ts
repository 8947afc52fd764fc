import { randomUUID } from 'node:crypto';
import { extname } from 'node:path';
import type { FastifyInstance } from 'fastify';
import { ICON, pageOf, START_SCRIPT, STYLE } from './page';
import { VENDOR_FILES } from './vendor';

const FILES: Readonly<Record<string, () => string | Promise<string>>> = {
  ...VENDOR_FILES,
  'start.js': () => START_SCRIPT,
  'page.css': () => STYLE,
  'icon.svg': () => ICON,
};

const TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
};

function headersOf(name: string): Record<string, string> {
  return {
    'content-type': `${TYPES[extname(name)]}; charset=utf-8`,
    'x-content-type-options': 'nosniff',
  };
}

function policyOf(nonce: string): string {
  return [
    "default-src 'self'",
    `style-src 'self' 'nonce-${nonce}'`,
    "base-uri 'none'",
    "form-action 'self'",
    "frame-ancestors 'self'",
  ].join('; ');
}

/** Adds GraphiQL at `/`. Each file has a route of its own, and is read when first asked for. */
export function servePlayground(app: FastifyInstance): void {
  app.get('/', async (_, reply) => {
    const nonce = randomUUID();
    reply.headers({ ...headersOf('index.html'), 'content-security-policy': policyOf(nonce) });
    return pageOf(nonce);
  });

  for (const [name, read] of Object.entries(FILES)) {
    let content: Buffer | undefined;
    app.get(`/playground/${name}`, async (_, reply) => {
      content ??= Buffer.from(await read());
      reply.headers(headersOf(name));
      return content;
    });
  }
}
