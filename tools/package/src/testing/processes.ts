import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { delimiter, resolve, sep } from 'node:path';

export const CHECKOUT = resolve(__dirname, '../../../..');

// A user has none of the checkout's tools on PATH, and no setting of Kopeck's or of a git hook's.
const USER_ENV = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) =>
        !/^(PORT$|HOST$|KOPECK_|NX_|FORCE_COLOR$|NODE_(ENV|PATH)$|GIT_(DIR|INDEX_FILE|WORK_TREE)$)/.test(
          name,
        ),
    ),
  ),
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !folder.startsWith(CHECKOUT + sep))
    .join(delimiter),
  // Set in the environment, these also reach the installs that npm and its scripts run.
  npm_config_prefer_offline: 'true',
  npm_config_audit: 'false',
  npm_config_fund: 'false',
};

export function launch(command: string, args: string[], { cwd = CHECKOUT, env = {} } = {}) {
  const child = spawn(command, args, { cwd, env: { ...USER_ENV, ...env } });
  const output = { stdout: '', stderr: '' };
  for (const stream of ['stdout', 'stderr'])
    child[stream].setEncoding('utf8').on('data', (text) => (output[stream] += text));
  const ended = once(child, 'close').then(([status]) => ({ status, ...output }));
  return { child, output, ended };
}

/** Runs a command to its end, and gives its status and output. */
export const run = (command: string, args: string[], options?) =>
  launch(command, args, options).ended;

/** Runs a command that must succeed, and gives its standard output. */
export async function outputOf(command: string, args: string[], options?) {
  const { status, stdout, stderr } = await run(command, args, options);
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} failed:\n${stdout}${stderr}`);
  return stdout;
}

/** Starts a server, hands it to `use` once it has printed its address, and sees that it ends. */
export async function withServer(command: string, args: string[], options, use) {
  const { child, output, ended } = launch(command, args, options);
  try {
    const address = await new Promise((resolve, reject) => {
      child.stderr.on('data', () => {
        const match = /(http:\S+)\/graphql/.exec(output.stderr);
        if (match) resolve(match[1]);
      });
      ended.then(() => reject(new Error(`The server did not start:\n${output.stderr}`)), reject);
    });
    await use({ address, child, ended });
  } finally {
    child.kill('SIGKILL');
  }
}

export async function ask(address: string, query: string) {
  const response = await fetch(`${address}/graphql`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ query }),
  });
  return response.json();
}

/** Takes a free port on loopback, until `release` is called. */
export async function holdPort() {
  const holder = createServer().listen(0, '127.0.0.1');
  await once(holder, 'listening');
  return { port: holder.address().port, release: () => once(holder.close(), 'close') };
}
