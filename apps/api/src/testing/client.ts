import { createServer, type ServerOptions } from '../http/server';

/** Starts a server for the enclosing suite. `send` posts an operation, with no socket. */
export function useServer(options: ServerOptions = {}) {
  const app = createServer(options);
  afterAll(async () => (await app).close());

  const send = async (query: string, variables?: unknown) => {
    const response = await (
      await app
    ).inject({ method: 'POST', url: '/graphql', payload: { query, variables } });
    return { status: response.statusCode, ...response.json() };
  };
  return { app, send };
}
