import type { FastifyInstance } from 'fastify';

export function servePlayground(app: FastifyInstance): void {
  void app;
}
