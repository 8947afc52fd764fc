// Mercurius with its JIT, on the very schema that Kopeck serves.
import Fastify from 'fastify';
import mercurius from 'mercurius';
import { LIMITS } from '../../../../apps/api/src/limits/limits';
import { buildSchema } from '../../../../apps/api/src/schema/build-schema';
import { context } from './context';

void Fastify({ bodyLimit: LIMITS.bodyBytes })
  .register(mercurius, { schema: buildSchema(), jit: 1, context })
  .listen({ port: 0, host: '127.0.0.1' })
  .then((url) => console.error(`${url}/graphql`));
