import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { Readable, Writable } from 'node:stream';
import { run } from '../run';

/** A stream that keeps what it is given. With `columns` it is a terminal. */
export function screenOf(columns?) {
  const screen = new Writable({
    write(chunk, _, done) {
      screen.text += chunk;
      done();
    },
  });
  return Object.assign(screen, { text: '', isTTY: columns !== undefined, columns });
}

/** Runs a subcommand in this process. No test may fetch from the exchange itself. */
export async function kopeck(
  args,
  { stdin = '', env = {}, columns, stdout = screenOf(columns) } = {},
) {
  const isLocal = [...args, env.KOPECK_ISS_URL].some((arg) => arg?.startsWith('http://127.0.0.1:'));
  if (args.includes('--fetch') && !isLocal) throw new Error('Give --fetch a loopback address.');

  const stderr = screenOf(columns);
  const shell = {
    stdin: Readable.from([Buffer.from(stdin)]),
    stdout,
    stderr,
    env,
    today: '2026-12-01',
  };
  const status = await run(args, shell);
  return { status, stdout: stdout.text, stderr: stderr.text };
}

export async function kopeckJson(args, setting?) {
  const { stdout, ...rest } = await kopeck([...args, '--format', 'json'], setting);
  return { ...rest, ...JSON.parse(stdout) };
}

/** Gives a test file a way to make folders, which go after each test. `base` is copied in first. */
export function useFolders() {
  const made = [];
  afterEach(() => made.splice(0).forEach((folder) => rmSync(folder, { recursive: true })));
  return (files = {}, base?) => {
    const folder = mkdtempSync(join(tmpdir(), 'kopeck-'));
    made.push(folder);
    if (base) cpSync(base, folder, { recursive: true });
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), content);
    }
    return folder;
  };
}

export const EXAMPLE = 'examples/account';

/** The example's net amounts by due date, worked out apart from Kopeck in exact decimals. */
export const EXAMPLE_TOTALS = [
  ['2026-11-17', '32.02'],
  ['2026-11-18', '112.92'],
  ['2026-11-19', '410.25'],
  ['2026-11-20', '39.98'],
  ['2026-11-23', '136.37'],
].map(([dueDate, amount]) => ({ dueDate, account: 'DEMO', client: null, amount, currency: 'RUB' }));

/** A file of the example, as text. */
export const exampleFile = (name) => readFileSync(join(EXAMPLE, name), 'utf8');

export const lines = (...rows) => `${rows.join('\n')}\n`;
