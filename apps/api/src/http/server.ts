import cors from '@fastify/cors';
import Fastify, { type FastifyInstance, LogController } from 'fastify';
import { createReferenceData, type ReferenceData } from 'kopeck/contracts';
import { unwrap } from 'kopeck/outcome';
import type { Executor } from '../execution/apollo';
import { LIMITS } from '../limits/limits';
import { servePlayground } from '../playground/route';
import { handleError, handleNotFound } from './errors';
import { serveGraphql } from './graphql-route';
import { observe, REQUEST_ID, requestIdOf } from './observability';
import { drainOnClose } from './shutdown';

export interface ServerOptions {
  readonly referenceData?: ReferenceData;
  /** The origins whose pages may call the API, or `*`. None by default. */
  readonly corsOrigins?: readonly string[];
  /** No log by default. */
  readonly log?: { readonly level: string; readonly stream?: { write(line: string): void } };
  readonly executor?: Executor;
}

const REQUEST_TIMEOUT_MS = 120_000;

/** The whole server, ready to listen. */
export async function createServer(options: ServerOptions = {}): Promise<FastifyInstance> {
  const {
    referenceData = unwrap(createReferenceData()),
    corsOrigins = [],
    log,
    executor = 'graphql-jit',
  } = options;
  const app = Fastify({
    logger: log ?? false,
    logController: new LogController({ disableRequestLogging: true }),
    genReqId: requestIdOf,
    // A logger for each request costs more than the one line that it would write.
    childLoggerFactory: (logger) => logger,
    bodyLimit: LIMITS.bodyBytes,
    requestTimeout: REQUEST_TIMEOUT_MS,
    return503OnClosing: false,
    // Fastify would give up on `drainOnClose` after ten seconds.
    pluginTimeout: 0,
    frameworkErrors: handleError,
  });
  app.setErrorHandler(handleError);
  app.setNotFoundHandler(handleNotFound);
  observe(app);
  drainOnClose(app);
  if (corsOrigins.length > 0) {
    const origin = corsOrigins.includes('*') ? '*' : [...corsOrigins];
    await app.register(cors, { origin, exposedHeaders: [REQUEST_ID], maxAge: 600 });
  }

  app.get('/healthz', async () => ({ status: 'ok' }));
  servePlayground(app);
  await serveGraphql(app, referenceData, executor);
  return app;
}
