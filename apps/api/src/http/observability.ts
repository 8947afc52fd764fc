import { randomUUID } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import type { Socket } from 'node:net';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import type { Notes } from '../execution/exchange';
import { faultOf } from '../execution/format-error';
import type { Cause } from '../workers/pool';
import { type Answered, Metrics } from './metrics';
import { whenOver } from './when-over';

// Neither the log nor the metrics may hold what a caller sent: positions and prices are private,
// and a GET carries them in its URL. Both get the route's pattern and the schema's own field names.

type RequestNotes = Notes & { readonly worker?: true };

declare module 'fastify' {
  interface FastifyRequest {
    notes: RequestNotes | null;
  }
}

export const REQUEST_ID = 'x-request-id';
const BATCH_MS = 50;
const SANE_ID = /^[\w.:-]{1,100}$/;
/** As nginx logs a request whose client left before the answer began. */
const CLIENT_CLOSED = 499;
const STATUS_OF_ERROR: Readonly<Record<string, number>> = {
  ERR_HTTP_REQUEST_TIMEOUT: 408,
  HPE_HEADER_OVERFLOW: 431,
};

/** The proxy's id for a request, or else a new one. */
export function requestIdOf({ headers }: IncomingMessage): string {
  const given = headers[REQUEST_ID];
  return typeof given === 'string' && SANE_ID.test(given) ? given : randomUUID();
}

/** Adds to what a request's line will say. A fault is logged at once. */
export function note(request: FastifyRequest, notes: RequestNotes): void {
  request.notes = request.notes ? { ...request.notes, ...notes } : notes;
  if (notes.fault) request.log.error({ reqId: request.id, ...notes.fault }, 'fault');
}

/** Writes one log line for each request, however it ends, and serves `/metrics`. */
export class Observer {
  readonly metrics = new Metrics();
  /** Logged and counted in batches, which costs half of what it does request by request. */
  private readonly pending: Answered[] = [];

  constructor(private readonly app: FastifyInstance) {
    app.decorateRequest('notes', null);
    app.addHook('onRequest', (_, reply, done) => {
      this.follow(reply);
      done();
    });
    app.server.prependListener('clientError', (error, socket) =>
      this.recordUnread(error, socket as Socket),
    );
    app.addHook('onClose', async () => this.flush());
    app.get('/metrics', async (_, reply) => {
      this.flush();
      const { registry } = this.metrics;
      return reply.type(registry.contentType).send(await registry.metrics());
    });
  }

  follow(reply: FastifyReply): void {
    const { request, raw } = reply;
    const { socket } = request.raw;
    const start = performance.now();
    reply.header(REQUEST_ID, request.id);
    whenOver(reply, (isWhole) => {
      const isTimeout = !isWhole && this.app.connections.hasTimedOut(socket);
      const unanswered = isTimeout ? 408 : CLIENT_CLOSED;
      this.record({
        reqId: request.id,
        method: request.method,
        route: request.routeOptions.url ?? 'other',
        status: isWhole || raw.headersSent ? reply.statusCode : unanswered,
        fields: request.notes?.fields,
        cost: request.notes?.cost,
        worker: request.notes?.worker,
        lost: isWhole ? undefined : isTimeout ? 'timeout' : 'abandoned',
        ms: Math.round((performance.now() - start) * 100) / 100,
      });
    });
  }

  replaced(cause: Cause, error: unknown): void {
    this.metrics.countReplacement(cause);
    this.app.log.warn({ cause, ...(cause === 'failure' && faultOf(error)) }, 'worker replaced');
  }

  /** A request that Node's parser refused before it had a method or a route. */
  private recordUnread({ code = '' }: NodeJS.ErrnoException, socket: Socket): void {
    if (code === 'ECONNRESET' || !this.app.connections.isIdle(socket)) return;
    this.record({
      reqId: randomUUID(),
      route: 'other',
      status: STATUS_OF_ERROR[code] ?? 400,
      ms: 0,
    });
  }

  private record(answered: Answered): void {
    if (this.pending.push(answered) === 1) setTimeout(() => this.flush(), BATCH_MS).unref();
  }

  private flush(): void {
    for (const answered of this.pending.splice(0)) {
      this.metrics.count(answered);
      this.app.log.info(answered, 'request');
    }
  }
}
