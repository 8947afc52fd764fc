import { readdirSync, readFileSync } from 'node:fs';
import { runInNewContext } from 'node:vm';
import { buildSync } from 'esbuild';

// k = 10 × 80.1234. The trade's price is worth 881.3574 and the day's 945.45612, so the margin is
// 4 × (945.46 − 881.36). It is due on the Monday.
const OUTPUT = [
  'CALL on BR-12.26 at 75, until 2026-11-25',
  'Premium: 881.36 RUB a contract',
  'Margin: 256.40 RUB, due 2026-11-23',
];

/** esbuild fails on an import of a Node module, and a new context has only the language's globals. */
function runAsInBrowser(source, globals = {}) {
  const { outputFiles } = buildSync({
    stdin: { contents: source, resolveDir: __dirname, loader: 'ts' },
    tsconfig: 'tsconfig.base.json',
    bundle: true,
    platform: 'browser',
    globalName: 'bundle',
    write: false,
  });
  return runInNewContext(`${outputFiles[0].text}; bundle`, globals);
}

test('it prints the contract, its premium and its margin', async () => {
  const log = jest.spyOn(console, 'log').mockImplementation();
  await import('./main');
  expect(log.mock.calls.flat()).toEqual(OUTPUT);
  log.mockRestore();
});

test('its README shows that output', () => {
  expect(readFileSync(`${__dirname}/../README.md`, 'utf8')).toContain(OUTPUT.join('\n'));
});

test('bundled for a browser, it prints the same', () => {
  const printed = [];
  runAsInBrowser("import './main';", { console: { log: (line) => printed.push(line) } });
  expect(printed).toEqual(OUTPUT);
});

test.each(readdirSync('libs'))('%s bundles for a browser, and loads with no Node', async (lib) => {
  const bundled = runAsInBrowser(`export * from 'kopeck/${lib}';`);
  expect(Object.keys(bundled).sort()).toEqual(Object.keys(await import(`kopeck/${lib}`)).sort());
});
