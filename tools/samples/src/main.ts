// Runs the built command on real files of the exchange and of QUIK, which are not ours to ship.
// Usage: tsx tools/samples/src/main.ts FOLDER
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';
import { decimalOf, formatMoney } from 'kopeck/decimal';
import { readFiles } from 'kopeck/files';
import { type Expected, EXPECTED } from './expected';

const [, , folder = ''] = process.argv;

function kopeck(...args: string[]): { status: number | null; stdout: string; stderr: string } {
  return spawnSync(process.execPath, ['dist/kopeck.cjs', ...args], { encoding: 'utf8' });
}

function checkClear(): void {
  const { status, stdout, stderr } = kopeck(
    'clear',
    join(folder, 'sbrf-account'),
    '--format',
    'json',
  );
  assert.equal(status, 0, stderr);
  const { totals, positions } = JSON.parse(stdout) as {
    totals: { amount: string }[];
    positions: [];
  };
  assert.equal(
    formatMoney(totals.reduce((sum, { amount }) => sum.plus(amount), decimalOf(0))),
    '1202.00',
  );
  assert.deepEqual(positions, []);
}

function checkCheck(): void {
  const { status, stdout, stderr } = kopeck('check', join(folder, 'sbrf-account'));
  assert.equal(status, 1, stderr);
  assert.match(stdout, /2026-09-10[^]*1925038650266717305[^]*^1 difference; 33 figures agree/m);
}

/** The library tells what a file was taken for, even if it makes no book alone. */
async function checkFile(name: string, { kind, notice, fillIns }: Expected): Promise<void> {
  const path = join(folder, name);
  const options = kind === 'TRADES' ? fillIns : { from: '2026-01-12' };
  const read = await readFiles([{ name, bytes: readFileSync(path) }], options);
  const said = [...(read.ok ? [] : read.errors), ...read.warnings]
    .map(({ message }) => message)
    .join('\n');
  assert.equal(read.ok, kind !== 'REFUSED', said);
  if (notice) assert.match(said, notice);
  if (read.ok) {
    assert.deepEqual(
      read.value.files.flatMap((file) => (file.rows > 0 ? [file.kind] : [])),
      [kind],
    );
  } else {
    assert.equal(kopeck('clear', path).status, 2);
  }
}

async function main(): Promise<void> {
  const checks = new Map<string, () => unknown>([
    ['clear sums to 1202.00', checkClear],
    ["check finds one difference and names the trade's number", checkCheck],
  ]);
  for (const path of readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort()) {
    if (!statSync(join(folder, path)).isFile()) continue;
    const name = path.replaceAll(sep, '/');
    const expected = EXPECTED.find(({ names }) => names.test(name));
    checks.set(`${name}: ${expected?.kind}`, () =>
      expected ? checkFile(name, expected) : assert.fail('Add this sample to expected.ts.'),
    );
  }
  for (const [title, check] of checks) {
    try {
      await check();
      console.log(`ok      ${title}`);
    } catch (error) {
      console.log(`FAILED  ${title}\n${(error as Error).message}`);
      process.exitCode = 1;
    }
  }
}

void main();
