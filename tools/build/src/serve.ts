// Runs the API and the page from source. Each change rebuilds both, restarts the server and reloads
// the open pages. Its arguments go to the server.
import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as pause } from 'node:timers/promises';
import { watch } from 'chokidar';
import { addReloading } from './reloading';

const WATCHED = ['apps/api', 'apps/web', 'libs', 'examples'];
const NO_PART_OF_THE_BUILD = /\.(test|e2e)\.tsx?$|\.md$/;
/** An editor saves a file in several steps. */
const SETTLE_MS = 100;

let child: ChildProcess | undefined;
const node = (...args: string[]): ChildProcess =>
  spawn(process.execPath, args, { stdio: 'inherit' });

async function stop(): Promise<void> {
  if (child?.exitCode === null && child.signalCode === null && child.kill())
    await once(child, 'exit');
}

async function restart(): Promise<void> {
  await stop();
  child = node(...process.execArgv, 'tools/build/src/main.ts', 'apps/web', 'apps/api');
  const [status] = await once(child, 'exit');
  if (status !== 0) return console.error('The build failed. It is tried again after a change.');
  addReloading();
  child = node('dist/kopeck.cjs', '--log-level', 'warn', ...process.argv.slice(2));
}

let isQueued = false;
let queue = restart();
function onChange(_: string, file: string): void {
  if (isQueued || NO_PART_OF_THE_BUILD.test(file)) return;
  isQueued = true;
  queue = queue.then(async () => {
    await pause(SETTLE_MS);
    isQueued = false;
    await restart();
  });
}

// Node's own watcher loses a file once an editor has saved it by renaming another over it.
watch(WATCHED, { ignoreInitial: true, ignored: /\/generated\b/ }).on('all', onChange);
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'])
  process.on(signal, () => void stop().then(() => process.exit()));
