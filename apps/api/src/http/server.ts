import cors from '@fastify/cors';
import Fastify, { type FastifyInstance, LogController } from 'fastify';
import { type Capacity, capacityOfMachine } from '../limits/capacity';
import { servePlayground } from '../playground/route';
import { serveWeb } from '../web/route';
import { type BackendOptions, createBackend } from './backend';
import { Connections } from './connections';
import { handleError, handleNotFound } from './errors';
import { serveGraphql } from './graphql-route';
import { Observer, REQUEST_ID, requestIdOf } from './observability';

export interface ServerOptions extends BackendOptions {
  /** The origins whose pages may call the API, or `*`. None by default. */
  readonly corsOrigins?: readonly string[];
  /** No log by default. */
  readonly log?: { readonly level: string; readonly stream?: { write(line: string): void } };
  /** Where it differs from what the machine has. */
  readonly capacity?: Partial<Capacity>;
}

const REQUEST_TIMEOUT_MS = 120_000;

/** The whole server, ready to listen. */
export async function createServer(options: ServerOptions = {}): Promise<FastifyInstance> {
  const { corsOrigins = [], log } = options;
  const capacity = { ...capacityOfMachine(), ...options.capacity };
  const app = Fastify({
    logger: log ?? false,
    logController: new LogController({ disableRequestLogging: true }),
    genReqId: requestIdOf,
    // A logger for each request costs more than the one line that it would write.
    childLoggerFactory: (logger) => logger,
    // Nothing reads `Host`, and Node would refuse a request without it before it could be logged.
    http: { requireHostHeader: false },
    connectionTimeout: capacity.stallMs,
    requestTimeout: REQUEST_TIMEOUT_MS,
    return503OnClosing: false,
    // Fastify would give up on draining the connections after ten seconds.
    pluginTimeout: 0,
    frameworkErrors(error, request, reply) {
      // No hook runs for a URL that cannot be routed.
      observer.follow(reply);
      handleError(error, request, reply);
    },
  });
  app.setErrorHandler(handleError);
  app.setNotFoundHandler(handleNotFound);
  app.decorate('connections', new Connections(app));
  const observer: Observer = new Observer(app);
  if (corsOrigins.length > 0) {
    const origin = corsOrigins.includes('*') ? '*' : [...corsOrigins];
    await app.register(cors, { origin, exposedHeaders: [REQUEST_ID], maxAge: 600 });
  }

  app.get('/healthz', async () => ({ status: 'ok' }));
  servePlayground(app);
  serveWeb(app);

  const backend = await createBackend(options, capacity, (...end) => observer.replaced(...end));
  const stopWatching = observer.metrics.watch(backend);
  app.addHook('onClose', async () => {
    stopWatching();
    await backend.pool.close();
  });
  serveGraphql(app, backend);
  return app;
}
