import { randomUUID } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { collectDefaultMetrics, Counter, Histogram, Registry } from 'prom-client';
import type { Observer } from '../schema/context';

// Neither the log nor the metrics may hold what a caller sent: positions and prices are private,
// and a GET carries them in its URL. Both get the route's pattern and the schema's own field names.

declare module 'fastify' {
  interface FastifyRequest {
    rootFields: readonly string[] | null;
  }
}

const REQUEST_ID = 'x-request-id';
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
      request.log.error({ error: name, frames }, 'fault');
    },
  };
}

/** Adds one log line per request, and `/metrics`. */
export function observe(app: FastifyInstance): void {
  const registry = new Registry();
  collectDefaultMetrics({ register: registry });
  const durations = new Histogram({
    name: 'kopeck_http_request_duration_seconds',
    help: 'Time to answer a request.',
    labelNames: ['route', 'status'],
    buckets: [0.001, 0.005, 0.025, 0.1, 0.5, 2.5, 10],
    registers: [registry],
  });
  const operations = new Counter({
    name: 'kopeck_graphql_operations_total',
    help: 'Requests that selected a root field.',
    labelNames: ['field'],
    registers: [registry],
  });

  app.decorateRequest('rootFields', null);
  app.addHook('onRequest', (request, reply, done) => {
    reply.header(REQUEST_ID, request.id);
    done();
  });
  app.addHook('onResponse', (request, { statusCode: status, elapsedTime }, done) => {
    const route = request.routeOptions.url ?? 'other';
    const fields = request.rootFields ?? undefined;
    durations.observe({ route, status }, elapsedTime / 1000);
    for (const field of fields ?? []) operations.inc({ field });
    const ms = Math.round(elapsedTime * 10) / 10;
    request.log.info({ method: request.method, route, status, fields, ms }, 'request');
    done();
  });
  app.get('/metrics', async (_, reply) =>
    reply.type(registry.contentType).send(await registry.metrics()),
  );
}
