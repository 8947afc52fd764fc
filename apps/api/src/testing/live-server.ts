import { once } from 'node:events';
import { request } from 'node:http';
import { connect } from 'node:net';
import { setTimeout as pause } from 'node:timers/promises';
import type { ServerOptions } from '../http/server';
import { useServer } from './client';

export const JSON_TYPE = { 'content-type': 'application/json' };

export async function until(isSo) {
  while (!(await isSo())) await pause(10);
}

/** A server on loopback for the enclosing suite, with its log and its metrics at hand. */
export function useLiveServer(options: ServerOptions = {}, host = '127.0.0.1') {
  const lines = [];
  const log = { level: 'info', stream: { write: (line) => lines.push(JSON.parse(line)) } };
  const { app, send } = useServer({ log, ...options });
  const live = {
    app,
    send,
    lines,
    port: 0,

    /** Starts a POST whose answer nobody reads until the test does. */
    open(headers = {}) {
      const target = { host: '127.0.0.1', port: live.port, path: '/graphql', agent: false };
      const asking = request({ ...target, method: 'POST', headers: { ...JSON_TYPE, ...headers } });
      const response = new Promise((resolve) => asking.on('response', resolve));
      return { asking: asking.on('error', () => undefined), response };
    },

    ask(query, headers = {}) {
      const opened = live.open(headers);
      opened.asking.end(JSON.stringify({ query }));
      return opened;
    },

    async connect(address = '127.0.0.1') {
      const socket = connect(live.port, address);
      await once(socket, 'connect');
      return socket.on('error', () => undefined);
    },

    /** The server's own end of the connection on which the next request comes. */
    async nextSocket() {
      const [{ socket }] = await once((await app).server, 'request');
      return socket;
    },

    async metric(name) {
      const { body } = await (await app).inject({ url: '/metrics' });
      return Number(
        body
          .split('\n')
          .find((line) => line.startsWith(`${name} `))
          .slice(name.length),
      );
    },

    async logged(reqId) {
      await until(() => lines.some((line) => line.reqId === reqId));
      return lines.find((line) => line.reqId === reqId);
    },
  };
  beforeAll(async () => {
    live.port = await (await app).connections.listen(host, 0);
  });
  return live;
}
