import type { Socket } from 'node:net';
import { setTimeout as pause } from 'node:timers/promises';
import type { FastifyInstance } from 'fastify';

const POLL_MS = 20;

/**
 * Lets every answer reach its client before the server closes. Node takes a connection for idle as
 * soon as its answer has been handed over, and would cut off a long one that is still being sent.
 */
export function drainOnClose(app: FastifyInstance): void {
  const sockets = new Set<Socket>();
  app.server.on('connection', (socket) => {
    sockets.add(socket.once('close', () => sockets.delete(socket)));
  });
  const isSending = (): boolean => [...sockets].some((socket) => socket.writableLength > 0);

  app.addHook('preClose', async () => {
    while (isSending()) await pause(POLL_MS);
    // A request that finishes later must not keep its connection alive for another.
    const sweep = setInterval(() => isSending() || app.server.closeIdleConnections(), POLL_MS);
    app.server.once('close', () => clearInterval(sweep));
    sweep.unref();
  });
}
