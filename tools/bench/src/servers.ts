import { fork } from 'node:child_process';
import { once } from 'node:events';
import { openSync } from 'node:fs';
import { devNull } from 'node:os';
import { build } from 'esbuild';

const BUILT = './node_modules/.cache/bench';

const SCRIPTS = {
  Kopeck: 'dist/kopeck.cjs',
  'stock Apollo': `${BUILT}/apollo.js`,
  Mercurius: `${BUILT}/mercurius.js`,
  'bare HTTP': `${BUILT}/bare.js`,
} as const;

export type ServerName = keyof typeof SCRIPTS;
export const SERVER_NAMES = Object.keys(SCRIPTS) as ServerName[];

export interface Memory {
  /** The main thread's, with its buffers, after a full collection. */
  readonly heapMb: number;
  readonly residentMb: number;
  readonly peakResidentMb: number;
}

export interface Server {
  readonly name: ServerName;
  readonly url: string;
  readonly memory: () => Promise<Memory>;
  /** Ends one of its worker threads, as a crash would. */
  readonly killWorker: () => void;
  readonly stop: () => Promise<void>;
}

/** Bundles the rivals, as Kopeck's own code is, so that none pays for compiling TypeScript. */
export async function buildRivals(): Promise<void> {
  await build({
    entryPoints: [
      'rivals/apollo',
      'rivals/mercurius',
      'rivals/bare',
      'probe',
      'measures/one-book',
    ].map((name) => `tools/bench/src/${name}.ts`),
    outdir: BUILT,
    entryNames: '[name]',
    bundle: true,
    packages: 'external',
    platform: 'node',
  });
}

export const builtScript = (name: string): string => `${BUILT}/${name}.js`;

/** Starts a server on loopback, in production mode, with a heap of 1 GB. Kopeck's log stays on. */
export async function start(name: ServerName): Promise<Server> {
  const child = fork(SCRIPTS[name], {
    execArgv: ['--max-old-space-size=1024', '--expose-gc', '--require', builtScript('probe')],
    env: { NODE_ENV: 'production', PORT: '0' },
    stdio: ['ignore', openSync(devNull, 'w'), 'pipe', 'ipc'],
  });
  const url = await new Promise<string>((resolve, reject) => {
    let output = '';
    child.stderr?.on('data', (chunk: Buffer) => {
      const [address] = /http:\S+\/graphql/.exec((output += chunk)) ?? [];
      if (address) resolve(address);
    });
    child.on('exit', () => reject(new Error(`${name} did not start: ${output}`)));
  });
  return {
    name,
    url,
    async memory() {
      child.send('memory');
      return (await once(child, 'message'))[0] as Memory;
    },
    killWorker: () => void child.send('kill'),
    async stop() {
      if (child.kill('SIGKILL')) await once(child, 'exit');
    },
  };
}

export async function withServers<T>(
  names: readonly ServerName[],
  use: (...servers: Server[]) => Promise<T>,
): Promise<T> {
  const servers = await Promise.all(names.map(start));
  try {
    return await use(...servers);
  } finally {
    await Promise.all(servers.map((server) => server.stop()));
  }
}
