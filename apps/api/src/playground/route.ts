import { randomUUID } from 'node:crypto';
import type { FastifyInstance } from 'fastify';
import { type Files, headersOf, serveFiles } from '../http/static-files';
import { ICON, pageOf, START_SCRIPT, STYLE } from './page';
import { VENDOR_FILES } from './vendor';

const FILES: Files = {
  ...VENDOR_FILES,
  'start.js': () => START_SCRIPT,
  'page.css': () => STYLE,
  'icon.svg': () => ICON,
};

function policyOf(nonce: string): string {
  return [
    "default-src 'self'",
    `style-src 'self' 'nonce-${nonce}'`,
    "base-uri 'none'",
    "form-action 'self'",
    "frame-ancestors 'self'",
  ].join('; ');
}

/** Adds GraphiQL at `/`. */
export function servePlayground(app: FastifyInstance): void {
  app.get('/', async (_, reply) => {
    const nonce = randomUUID();
    reply.headers({ ...headersOf('index.html'), 'content-security-policy': policyOf(nonce) });
    return pageOf(nonce);
  });
  serveFiles(app, '/playground/', () => FILES);
}
