import { join } from 'node:path';
import type { FastifyInstance } from 'fastify';
import { filesIn, serveFiles } from '../http/static-files';

/** The build puts the page here, beside the command. */
const BUILT = join(__dirname, 'web');

/** The page shows names from its users' files, so nothing but its own code may run or load. */
const POLICY = [
  "default-src 'none'",
  ...['script', 'style', 'img', 'worker', 'connect'].map((kind) => `${kind}-src 'self'`),
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'self'",
].join('; ');

/** Adds the page of `apps/web` at `/app/`. */
export function serveWeb(app: FastifyInstance): void {
  // A relative address keeps a proxy's path prefix.
  app.get('/app', (_, reply) => reply.redirect('app/'));
  serveFiles(app, '/app/', () => filesIn(BUILT), {
    'content-security-policy': POLICY,
    'referrer-policy': 'no-referrer',
  });
}
