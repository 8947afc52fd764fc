import { randomUUID } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import type { Observer } from '../schema/context';
import { type Answered, Metrics } from './metrics';

// Neither the log nor the metrics may hold what a caller sent: positions and prices are private,
// and a GET carries them in its URL. Both get the route's pattern and the schema's own field names.

declare module 'fastify' {
  interface FastifyRequest {
    rootFields: readonly string[] | null;
  }
}

export const REQUEST_ID = 'x-request-id';
const BATCH_MS = 50;
const SANE_ID = /^[\w.:-]{1,100}$/;

/** The proxy's id for a request, or else a new one. */
export function requestIdOf({ headers }: IncomingMessage): string {
  const given = headers[REQUEST_ID];
  return typeof given === 'string' && SANE_ID.test(given) ? given : randomUUID();
}

export function observerOf(request: FastifyRequest): Observer {
  return {
    operation(rootFields) {
      request.rootFields = rootFields.length > 1 ? [...new Set(rootFields)] : rootFields;
    },
    fault({ name, stack = '' }) {
      // The message could quote the input, so only the frames are kept.
      const frames = stack.split('\n').filter((line) => line.startsWith('    at '));
      request.log.error({ reqId: request.id, error: name, frames }, 'fault');
    },
  };
}

/** Adds one log line per request, and `/metrics`. */
export function observe(app: FastifyInstance): void {
  const metrics = new Metrics();
  // Logged and counted in batches, which costs half of what it does request by request.
  const pending: Answered[] = [];
  const flush = (): void => {
    for (const answered of pending.splice(0)) {
      metrics.count(answered);
      app.log.info(answered, 'request');
    }
  };

  app.decorateRequest('rootFields', null);
  app.addHook('onRequest', (request, reply, done) => {
    reply.header(REQUEST_ID, request.id);
    done();
  });
  app.addHook('onResponse', (request, reply, done) => {
    if (pending.length === 0) setTimeout(flush, BATCH_MS).unref();
    pending.push({
      reqId: request.id,
      method: request.method,
      route: request.routeOptions.url ?? 'other',
      status: reply.statusCode,
      fields: request.rootFields ?? undefined,
      ms: Math.round(reply.elapsedTime * 100) / 100,
    });
    done();
  });
  app.addHook('onClose', async () => flush());
  app.get('/metrics', async (_, reply) => {
    flush();
    return reply.type(metrics.registry.contentType).send(await metrics.registry.metrics());
  });
}
