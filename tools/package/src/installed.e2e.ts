// Uses the package as someone who has installed it does. Run it with `npm run test:package`.
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { version } from '../../../package.json';
import { ask, CHECKOUT, holdPort, outputOf, run, withServer } from './testing/processes';
import { installFromGit, installFromTarball } from './testing/routes';

const ROUTES = { tarball: installFromTarball, git: installFromGit };
const LOCAL_LINK = /(?:\]\(|src=")(?!https?:)([^)#"]+)/g;
const INSTALL_TIMEOUT_MS = 900_000;
const LIBS = readdirSync(join(CHECKOUT, 'libs')).map((lib) => `kopeck/${lib}`);
const CLOSED = [
  'internal/outcome',
  'libs/outcome',
  'dist/libs/outcome.cjs',
  '../libs/outcome',
  'kopeck',
].map((path) => `kopeck/${path}`);

// k = 10 × 80.1234, so the two prices are worth 945.46 and 881.36, and four contracts gain 256.40.
const MARGIN_CALL = `computeVariationMargin({
  code: 'BR-12.26M251126CA75', date: '2026-11-20', quantity: 4,
  referencePrice: '1.10', settlementPrice: '1.18', usdRate: '80.1234',
})`;
const MARGIN = '256.40';

const installs = {};
let scratch;

// Both start at once. The tarball's tests run while npm is still building the clone.
beforeAll(() => {
  scratch = mkdtempSync(join(tmpdir(), 'kopeck-package-'));
  for (const [route, install] of Object.entries(ROUTES)) {
    mkdirSync(join(scratch, route));
    installs[route] = install(join(scratch, route));
  }
  void Promise.allSettled(Object.values(installs));
});

afterAll(async () => {
  await Promise.allSettled(Object.values(installs));
  rmSync(scratch, { recursive: true, force: true });
}, INSTALL_TIMEOUT_MS);

describe.each(Object.keys(ROUTES))('installed from %s', (route) => {
  let cwd, command;
  const inPackage = (path) => join(cwd, 'node_modules/kopeck', path);

  beforeAll(async () => {
    cwd = await installs[route];
    command = join(cwd, 'node_modules/.bin/kopeck');
  }, INSTALL_TIMEOUT_MS);

  test('it holds the licences of the playground, and needs no React and no sources', () => {
    const licences = readFileSync(inPackage('dist/playground/LICENSES.txt'), 'utf8');
    for (const name of ['graphiql', 'react', 'react-dom', 'codemirror'])
      expect(licences).toMatch(new RegExp(`^===== ${name} \\(MIT\\)\n[^=]*Copyright`, 'm'));
    expect(readdirSync(join(cwd, 'node_modules'))).not.toContain('react');
    const files = readdirSync(inPackage('.'), { recursive: true });
    expect(files.filter((file) => /^(libs|apps|tools).*\.tsx?$/.test(file))).toEqual([]);
  });

  test('the links and images of its READMEs lead to files that it holds', () => {
    const links = readdirSync(inPackage('.'))
      .filter((file) => file.startsWith('README'))
      .flatMap((file) => [...readFileSync(inPackage(file), 'utf8').matchAll(LOCAL_LINK)])
      .map(([, path]) => path);
    expect(links).toContain('docs/clauses.md');
    expect(links.filter((path) => !existsSync(inPackage(path)))).toEqual([]);
  });

  test('--help, --version and --print-schema print and exit', async () => {
    const help = await outputOf(command, ['--help'], { cwd });
    for (const flag of ['--port', '--host', '--data', '--print-schema', '--version'])
      expect(help).toContain(flag);
    expect(await outputOf(command, ['--version'], { cwd })).toBe(`${version}\n`);

    const schema = readFileSync(join(CHECKOUT, 'schema.graphql'), 'utf8');
    expect(await outputOf(command, ['--print-schema'], { cwd })).toBe(schema);
    expect(readFileSync(inPackage('schema.graphql'), 'utf8')).toBe(schema);
  });

  test('it serves the API and the playground at --host and --port', async () => {
    const { port, release } = await holdPort();
    await release();
    const flags = ['--host', 'localhost', '--port', String(port)];
    await withServer(command, flags, { cwd }, async ({ address }) => {
      expect(address).toBe(`http://localhost:${port}`);
      expect(
        await ask(address, '{ decode(code: "BR-7.21M250621CA50") { contract { strike } } }'),
      ).toEqual({ data: { decode: { contract: { strike: '50' } } } });

      const page = await (await fetch(address)).text();
      const links = [...page.matchAll(/(?:src|href)="([^"]*)"/g)].map(([, link]) => link);
      expect(links).toContain('playground/graphiql.min.js');
      for (const link of links) {
        const response = await fetch(`${address}/${link}`);
        expect({ link, status: response.status }).toEqual({ link, status: 200 });
        expect(await response.text()).not.toBe('');
      }
    });
  });

  test('check --example finds the two differences, and exits 1', async () => {
    expect(await run(command, ['check', '--example'], { cwd })).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/trade 7004[^]*\n2 differences; 10 figures agree\.\n$/),
    });
  });

  test('--data takes the example folder that it ships', async () => {
    const flags = ['--port', '0', '--data', 'node_modules/kopeck/examples/reference-data'];
    await withServer(command, flags, { cwd }, async ({ address }) => {
      // Gas has no rule, so only the folder's list can give a series.
      const { data } = await ask(
        address,
        `{ series(input: { asset: "NG", from: "2027-01-01", to: "2027-01-31" }) {
          series { underlying expiry { basis } }
        } }`,
      );
      expect(data.series.series).toEqual([{ underlying: 'NG-1.27', expiry: { basis: 'LISTED' } }]);
    });
  });

  test.each([
    ['import', 'load.mjs', 'await import'],
    ['require', 'load.cjs', 'require'],
  ])('every lib loads by %s, with the exports of its source', async (_, file, load) => {
    const script = `
      const names = {};
      for (const lib of ${JSON.stringify(LIBS)}) names[lib] = Object.keys(${load}(lib)).sort();
      const { computeVariationMargin } = ${load}('kopeck/premium');
      console.log(JSON.stringify({ names, margin: ${MARGIN_CALL}.value.obligations[0].amount }));`;
    writeFileSync(join(cwd, file), script);
    expect(JSON.parse(await outputOf(process.execPath, [file], { cwd }))).toEqual({
      names: Object.fromEntries(
        LIBS.map((lib) => [lib, Object.keys(jest.requireActual(lib)).sort()]),
      ),
      margin: MARGIN,
    });
  });

  test.each([
    ['import', 'await import'],
    ['require', 'require'],
  ])('by %s the libs share their classes, and the internal entries are closed', async (_, load) => {
    const file = load === 'require' ? 'closed.cjs' : 'closed.mjs';
    const script = `
      const open = [];
      for (const path of ${JSON.stringify(CLOSED)}) try { ${load}(path); open.push(path); } catch {}
      const isShared = ${load}('kopeck/contracts').calendarOf('MOEX_RTS') instanceof
        ${load}('kopeck/calendar').TradingCalendar;
      console.log(JSON.stringify({ open, isShared }));`.replaceAll(
      /await import\('[^)]*\)/g,
      '($&)',
    );
    writeFileSync(join(cwd, file), script);
    const printed = await outputOf(process.execPath, [file], { cwd });
    expect(JSON.parse(printed)).toEqual({ open: [], isShared: true });
  });

  test("Apollo Client's possibleTypes can be required", async () => {
    const script = "require('kopeck/possible-types.json').Outcome.join()";
    expect(await outputOf(process.execPath, ['--print', script], { cwd })).toContain(
      'ContractResult',
    );
  });

  const RIGHT = `
    ${LIBS.map((lib, index) => `export * as lib${index} from '${lib}';`).join('\n')}
    import { unwrap } from 'kopeck/outcome';
    import { computeVariationMargin } from 'kopeck/premium';
    export const amount: string | undefined = unwrap(${MARGIN_CALL}).obligations[0]?.amount;`;
  const WRONG = `
    import { decode } from 'kopeck/contracts';
    import { unwrap } from 'kopeck/outcome';
    export * from 'kopeck/internal/outcome';
    decode(75);
    export const strike: boolean = unwrap(decode('BR-7.21M250621CA50')).strike;`;

  test.each([
    ['node16', 'node16', ['mts', 'cts']],
    ['bundler', 'esnext', ['ts']],
    ['node10', 'commonjs', ['ts']],
  ])('under %s the types pass a right call and fail a wrong one', async (...row) => {
    const [moduleResolution, module, extensions] = row;
    const sources = extensions.flatMap((extension) => [
      [`right.${extension}`, RIGHT],
      [`wrong.${extension}`, WRONG],
    ]);
    const expected = extensions.flatMap((extension) => [
      `wrong.${extension} TS2307`,
      `wrong.${extension} TS2345`,
      `wrong.${extension} TS2322`,
    ]);
    if (extensions.includes('mts')) {
      // Node would refuse this import, and the compiler knows that only from ES module types.
      sources.push(['default.mts', "export { default } from 'kopeck/premium';"]);
      expected.push('default.mts TS2305');
    }
    for (const [file, text] of sources) writeFileSync(join(cwd, file), text);
    const compilerOptions = {
      module,
      moduleResolution,
      target: 'es2022',
      lib: ['es2022'],
      types: [],
      strict: true,
      skipLibCheck: false,
      noEmit: true,
      ignoreDeprecations: '6.0',
    };
    const files = sources.map(([file]) => file);
    writeFileSync(join(cwd, 'tsconfig.json'), JSON.stringify({ compilerOptions, files }));

    const tsc = require.resolve('typescript/bin/tsc');
    const { stdout } = await run(process.execPath, [tsc, '--pretty', 'false'], { cwd });
    const errors = stdout
      .split('\n')
      .filter((line) => line.includes('error TS'))
      .map((line) => line.replace(/^(\w+\.\w+)\(.*?error (TS\d+).*/, '$1 $2'));
    expect(errors.sort()).toEqual(expected.sort());
  });
});
