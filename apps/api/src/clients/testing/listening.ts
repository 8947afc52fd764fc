import type { ServerOptions } from '../../http/server';
import { useServer } from '../../testing/client';

/** Starts a server on loopback for the enclosing suite. `url` is set by the time a test runs. */
export function useListeningServer(options: ServerOptions = {}) {
  const { app } = useServer(options);
  const server = { url: '' };
  beforeAll(async () => {
    server.url = `${await (await app).listen({ port: 0, host: '127.0.0.1' })}/graphql`;
  });
  return server;
}
