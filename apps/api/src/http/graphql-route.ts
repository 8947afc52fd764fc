import { fastifyApolloHandler } from '@as-integrations/fastify';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import type { ReferenceData } from 'kopeck/contracts';
import { createApollo, type Executor } from '../execution/apollo';
import { parseJsonBody } from '../limits/json-body';
import { queryShapeCheck } from '../limits/query-shape';
import { todayInMoscow } from '../schema/context';
import { observerOf } from './observability';

function queryOf({ method, body, query }: FastifyRequest): unknown {
  const parameters = method === 'POST' ? body : query;
  return (parameters as { query?: unknown } | null | undefined)?.query;
}

/** Adds `/graphql`. */
export async function serveGraphql(
  app: FastifyInstance,
  referenceData: ReferenceData,
  executor: Executor,
): Promise<void> {
  const apollo = createApollo(executor);
  await apollo.start();
  app.addHook('onClose', () => apollo.stop());

  app.removeAllContentTypeParsers();
  app.addContentTypeParser(
    'application/json',
    { parseAs: 'string' },
    async (_: FastifyRequest, body: string) => parseJsonBody(body),
  );

  const checkShape = queryShapeCheck();
  app.route({
    url: '/graphql',
    method: ['GET', 'POST'],
    preHandler(request, _, done) {
      const query = queryOf(request);
      if (typeof query === 'string') checkShape(query);
      done();
    },
    handler: fastifyApolloHandler(apollo, {
      context: async (request) => ({
        referenceData,
        today: todayInMoscow(),
        observer: observerOf(request),
      }),
    }),
  });
}
