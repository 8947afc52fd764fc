// Types what an Nx user would, in a copy of the checkout. Run it with `npm run test:package`.
import {
  appendFileSync,
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { commitAll, copyCheckout, linkDependencies } from './testing/copies';
import { holdPort, launch, outputOf, run } from './testing/processes';

jest.setTimeout(300_000);

let scratch, cwd;
const npx = (line) => outputOf('npx', ['--no', '--', ...line.split(' ')], { cwd });
const edit = (file, from, to) =>
  writeFileSync(join(cwd, file), readFileSync(join(cwd, file), 'utf8').replace(from, to));

beforeAll(async () => {
  scratch = mkdtempSync(join(tmpdir(), 'kopeck-workspace-'));
  cwd = copyCheckout(scratch);
  linkDependencies(cwd);
  await commitAll(cwd);
});

afterEach(async () => {
  await outputOf('git', ['checkout', '.'], { cwd });
  await outputOf('git', ['clean', '--force', '-d'], { cwd });
});

afterAll(() => rmSync(scratch, { recursive: true, force: true }));

test('every lib and app has the usual targets', async () => {
  const { nodes } = JSON.parse(await npx('nx graph --print')).graph;
  const folders = ['apps', 'libs'].flatMap((parent) => readdirSync(join(cwd, parent)));
  for (const name of folders) {
    const usual = [
      'build',
      'lint',
      'test',
      'typecheck',
      ...(nodes[name].type === 'app' ? ['serve'] : []),
    ];
    expect({ name, targets: Object.keys(nodes[name].data.targets) }).toEqual({
      name,
      targets: expect.arrayContaining(usual),
    });
  }
});

test('a change to the manual affects its test, and no lib', async () => {
  appendFileSync(join(cwd, 'docs/codes.md'), '\nMore.\n');
  const affected = JSON.parse(await npx('nx show projects --json --affected --with-target test'));
  expect(affected).toContain('docs');
  expect(affected).not.toContain('premium');
});

test('a test is cached until a lib below it changes', async () => {
  const isCached = async () => /from the cache/.test(await npx('nx test decimal'));
  expect([await isCached(), await isCached()]).toEqual([false, true]);
  appendFileSync(join(cwd, 'libs/premium/src/index.ts'), '// Above.\n');
  expect(await isCached()).toBe(true);
  appendFileSync(join(cwd, 'libs/outcome/src/index.ts'), '// Below.\n');
  expect(await isCached()).toBe(false);
});

test('a generated lib and app pass the checks, and the lib is exported', async () => {
  await npx('nx g @kopeck/workspace:lib sample-lib');
  await npx('nx g @kopeck/workspace:app sample-app');
  edit('apps/sample-app/src/main.ts', /^/, "export { strikeOf } from 'kopeck/sample-lib';\n");

  await npx('prettier --check libs/sample-lib apps/sample-app');
  await npx('nx run-many -t lint,test,typecheck -p sample-lib,sample-app');
  await npx('jest tools/docs apps/example -t sample-lib|links');
  await npx('nx build sample-app');
  await outputOf('npm', ['run', 'guards'], { cwd });
  await outputOf('npm', ['run', 'build'], { cwd });
  const script = "require('kopeck/sample-lib').strikeOf('BR-7.21M250621CA50').value";
  expect(await outputOf(process.execPath, ['--print', script], { cwd })).toBe('50\n');
});

test("Nx's own generator writes nothing, and names ours", async () => {
  const { status, stdout, stderr } = await run('npx', ['nx', 'g', '@nx/js:lib', 'libs/other'], {
    cwd,
  });
  expect(status).not.toBe(0);
  expect(stdout + stderr).toContain('npx nx g @kopeck/workspace:lib');
  expect(existsSync(join(cwd, 'libs/other'))).toBe(false);
});

test('nx serve follows a change to the page and to a lib', async () => {
  const { port, release } = await holdPort();
  await release();
  const nx = join(cwd, 'node_modules/.bin/nx');
  const { child, output, ended } = launch(nx, ['serve', 'api', `--port=${port}`], { cwd });

  const textOf = (path) =>
    fetch(`http://127.0.0.1:${port}/${path}`, {
      headers: { 'apollo-require-preflight': '1' },
    }).then(
      (response) => response.text(),
      () => 'no server',
    );
  const until = async (path, text) => {
    for (let tries = 0; tries < 450 && !(await textOf(path)).includes(text); tries++)
      await pause(200);
    expect({ ...output, text: await textOf(path) }).toMatchObject({
      text: expect.stringContaining(text),
    });
  };

  try {
    await until('app/', 'reload.js');
    const script = await textOf('app/reload.js');
    edit('apps/web/public/index.html', '<title>', '<title>Edited ');
    await until('app/', '<title>Edited ');
    expect(await textOf('app/reload.js')).not.toBe(script);

    // Twice, because a watcher can lose a file that is saved by renaming another over it.
    for (const mark of ['FIRST', 'SECOND']) {
      const file = join(cwd, 'libs/outcome/src/wording/wording.ts');
      const text = readFileSync(file, 'utf8').replace(
        /reason: \S+, details/,
        `reason: '${mark}', details`,
      );
      writeFileSync(`${file}.saving`, text);
      renameSync(`${file}.saving`, file);
      await until('graphql?query={decode(code:"x"){errors{reason}}}', mark);
    }
  } finally {
    child.kill();
    await ended;
  }
  await until('healthz', 'no server');
});
