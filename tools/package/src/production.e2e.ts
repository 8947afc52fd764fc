// Deploys a clone as docs/workspace.md says. Run it with `npm run test:package`.
import { existsSync, mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { copyCheckout } from './testing/copies';
import { ask, outputOf, run, withServer } from './testing/processes';

const INSTALL_TIMEOUT_MS = 900_000;
let scratch, cwd;

beforeAll(async () => {
  scratch = mkdtempSync(join(tmpdir(), 'kopeck-production-'));
  cwd = copyCheckout(scratch);
  await outputOf('npm', ['ci', '--omit=dev', '--engine-strict'], { cwd });
}, INSTALL_TIMEOUT_MS);

afterAll(() => rmSync(scratch, { recursive: true, force: true }));

test('it serves the API, the playground and the page', async () => {
  await withServer(
    process.execPath,
    ['dist/kopeck.cjs', '--port', '0'],
    { cwd },
    async ({ address }) => {
      expect(
        await ask(address, '{ decode(code: "BR-7.21M250621CA50") { contract { strike } } }'),
      ).toEqual({ data: { decode: { contract: { strike: '50' } } } });
      for (const path of ['playground/graphiql.min.js', 'app/'])
        expect({ path, ok: (await fetch(`${address}/${path}`)).ok }).toEqual({ path, ok: true });
    },
  );
});

test('npm start neither installs the development tools nor builds again', async () => {
  const builtAt = () => statSync(join(cwd, 'dist/kopeck.cjs')).mtimeMs;
  const before = builtAt();
  expect(await outputOf('npm', ['start', '--', '--help'], { cwd })).toContain('--port');
  expect(builtAt()).toBe(before);
  expect(existsSync(join(cwd, 'node_modules/typescript'))).toBe(false);
});

test("npm run kopeck prints the result alone, and takes paths from the user's folder", async () => {
  const args = ['run', '-s', 'kopeck', '--', 'check', 'account', '--format', 'json'];
  const { status, stdout } = await run('npm', args, { cwd: join(cwd, 'examples') });
  expect({ status, ...JSON.parse(stdout) }).toMatchObject({ status: 1, matched: 10 });
});
