import { fastifyApolloHandler } from '@as-integrations/fastify';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import type { ReferenceData } from 'kopeck/contracts';
import { createApollo, type Executor } from '../execution/apollo';
import { parseJsonBody, scanJson } from '../limits/json-body';
import { queryShapeCheck } from '../limits/query-shape';
import { buildSchema } from '../schema/build-schema';
import { todayInMoscow } from '../schema/context';
import { observerOf } from './observability';

function parametersOf({ method, body, query }: FastifyRequest): Record<string, unknown> {
  return ((method === 'POST' ? body : query) ?? {}) as Record<string, unknown>;
}

/** Adds `/graphql`. */
export async function serveGraphql(
  app: FastifyInstance,
  referenceData: ReferenceData,
  executor: Executor,
): Promise<void> {
  const schema = buildSchema();
  const apollo = createApollo(schema, executor);
  await apollo.start();
  app.addHook('onClose', () => apollo.stop());

  app.removeAllContentTypeParsers();
  app.addContentTypeParser(
    'application/json',
    { parseAs: 'string' },
    async (_: FastifyRequest, body: string) => parseJsonBody(body),
  );

  const checkShape = queryShapeCheck(schema);
  app.route({
    url: '/graphql',
    method: ['GET', 'POST'],
    preHandler(request, _, done) {
      const { query, variables } = parametersOf(request);
      if (typeof query === 'string') checkShape(query);
      if (typeof variables === 'string') scanJson(variables);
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
