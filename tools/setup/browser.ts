// What the tests in a real browser share: the built server, a proxy in front of it, and Chromium.
import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createServer, request, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { delimiter, join } from 'node:path';
import { type Browser, chromium } from 'playwright-core';

const PREFIX = '/tools/kopeck';

export interface Stage {
  readonly browser: Browser;
  /** The server's own address. */
  readonly origin: string;
  /** The same server behind a proxy, under a path prefix. */
  readonly prefixed: string;
  close(): Promise<void>;
}

function findChromium(): string {
  const path =
    process.env.CHROMIUM_PATH ||
    process.env.PATH?.split(delimiter)
      .map((folder) => join(folder, 'chromium'))
      .find(existsSync);
  if (!path) throw new Error('Put chromium on PATH, or give its path in CHROMIUM_PATH.');
  return path;
}

function startServer(): Promise<{ origin: string; stop(): void }> {
  const flags = ['--port', '0', '--host', '127.0.0.1', '--log-level', 'silent'];
  const child = spawn(process.execPath, ['dist/kopeck.cjs', ...flags]);
  return new Promise((resolve, reject) => {
    let said = '';
    child.stderr.on('data', (chunk) => {
      said += chunk;
      const origin = /(http:\S+)\/graphql/.exec(said)?.[1];
      if (origin) resolve({ origin, stop: () => child.kill() });
    });
    child.on('close', () => reject(new Error(`The server did not start: ${said}`)));
  });
}

/** Serves the server under PREFIX, and nothing outside it. */
function startProxy(origin: string): Promise<Server> {
  const proxy = createServer((incoming, outgoing) => {
    const { url = '', method, headers } = incoming;
    if (!url.startsWith(`${PREFIX}/`)) return void outgoing.writeHead(404).end();
    const forwarded = request(origin + url.slice(PREFIX.length), { method, headers }, (answer) =>
      answer.pipe(outgoing.writeHead(answer.statusCode ?? 502, answer.headers)),
    );
    incoming.pipe(forwarded.on('error', () => outgoing.destroy()));
  });
  return new Promise((resolve) => proxy.listen(0, '127.0.0.1', () => resolve(proxy)));
}

export async function openStage(): Promise<Stage> {
  const browser = await chromium.launch({
    executablePath: findChromium(),
    args: ['--disable-gpu', '--disable-quic'],
  });
  const { origin, stop } = await startServer();
  const proxy = await startProxy(origin);
  return {
    browser,
    origin,
    prefixed: `http://127.0.0.1:${(proxy.address() as AddressInfo).port}${PREFIX}`,
    async close() {
      await browser.close();
      proxy.close().closeAllConnections();
      stop();
    },
  };
}
