import { lookup } from 'node:dns/promises';
import { once } from 'node:events';
import type { ServerResponse } from 'node:http';
import { type AddressInfo, Server, type Socket } from 'node:net';
import { setTimeout as pause } from 'node:timers/promises';
import type { FastifyInstance } from 'fastify';

declare module 'fastify' {
  interface FastifyInstance {
    connections: Connections;
  }
}

const POLL_MS = 20;

/** The server's ports and connections, from listening to a close that cuts off no answer. */
export class Connections {
  /** Each open connection, with the answer to its latest request. */
  private readonly open = new Map<Socket, ServerResponse | undefined>();
  private readonly stalled = new WeakSet<Socket>();
  private readonly otherPorts: Server[] = [];

  constructor(private readonly app: FastifyInstance) {
    app.server.on('connection', (socket) => {
      this.open.set(socket, undefined);
      socket.on('close', () => this.open.delete(socket));
      // Node's own listener comes first, and has by now dropped the client if it is going to.
      socket.on('timeout', () => socket.destroyed && this.stalled.add(socket));
    });
    app.server.on('request', ({ socket }, response) => this.open.set(socket, response));
    app.addHook('preClose', () => this.drain());
  }

  /**
   * Listens, and returns the port. For each further address of `localhost` Fastify would start a
   * hidden server that it closes last. Here they all feed the one server.
   */
  async listen(host: string, wanted: number): Promise<number> {
    const { app } = this;
    const found = host === 'localhost' ? await lookup(host, { all: true }) : [{ address: host }];
    const [first, ...others] = new Set(found.map(({ address }) => address));
    await app.listen({ host: first, port: wanted });
    const { port } = app.server.address() as AddressInfo;
    for (const address of others) {
      const server = new Server({ allowHalfOpen: true, noDelay: true }, (socket) =>
        app.server.emit('connection', socket),
      );
      this.otherPorts.push(server);
      // A machine can name an IPv6 address that it does not have.
      await once(server.listen(port, address), 'listening').catch(() => undefined);
    }
    return port;
  }

  /** Whether no request on it waits for its answer. */
  isIdle(socket: Socket): boolean {
    return this.open.get(socket)?.writableFinished ?? true;
  }

  hasTimedOut(socket: Socket): boolean {
    const error = socket.errored as NodeJS.ErrnoException | null;
    return this.stalled.has(socket) || error?.code === 'ERR_HTTP_REQUEST_TIMEOUT';
  }

  dropAsSlow(socket: Socket): void {
    this.stalled.add(socket.destroy());
  }

  dropAll(): void {
    for (const socket of this.open.keys()) socket.destroy();
  }

  private async drain(): Promise<void> {
    // The HTTP server's own `close` would also cut off a long answer that is still being sent.
    for (const server of [this.app.server, ...this.otherPorts]) {
      if (server.listening) Server.prototype.close.call(server);
    }
    while (this.open.size > 0) {
      await pause(POLL_MS);
      for (const socket of this.open.keys()) if (this.isIdle(socket)) socket.destroy();
    }
  }
}
