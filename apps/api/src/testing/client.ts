import { createServer, type ServerOptions } from '../http/server';

/**
 * Starts a server for the enclosing suite. `send` posts an operation, with no socket. A worker takes
 * seconds to start from source, so there are none unless they are asked for. No client is dropped
 * for stalling either, however slow the machine is.
 */
export function useServer(given: ServerOptions | Promise<ServerOptions> = {}) {
  const app = Promise.resolve(given).then((options) =>
    createServer({ ...options, capacity: { workers: 0, stallMs: 0, ...options.capacity } }),
  );
  afterAll(async () => (await app).close());

  const send = async (query: string, variables?: unknown) => {
    const response = await (
      await app
    ).inject({ method: 'POST', url: '/graphql', payload: { query, variables } });
    return { status: response.statusCode, ...response.json() };
  };
  return { app, send };
}
