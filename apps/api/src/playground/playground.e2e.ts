// Drives the built server's playground in Chromium. Run it with `npm run test:playground`.
import { openStage } from '../../../../tools/setup/browser';
import { TABS } from './tabs';

const TITLES = TABS.map((query) => /^(?:query|mutation) (\w+)/m.exec(query)[1]);

let stage, origin, page, requested, complaints;

// An editor draws only the lines in sight, so its text is taken from CodeMirror itself.
const QUERY = '.graphiql-query-editor .CodeMirror';
const RESULT = '.result-window .CodeMirror';
const textOf = (editor) => page.locator(editor).evaluate((node) => node.CodeMirror.getValue());
const viewOf = (editor) => page.locator(editor).evaluate((node) => node.CodeMirror.getScrollInfo());
const titles = () => page.locator('.graphiql-tab-button').allTextContents();

async function open(url) {
  await page.goto(url);
  await page.locator(QUERY).waitFor();
}

async function runTab(title) {
  await page.locator('.graphiql-tab-button').getByText(title, { exact: true }).click();
  // GraphiQL learns the name of the operation to send a moment after it shows the text.
  await page.waitForFunction(
    ([editor, name]) => document.querySelector(editor).CodeMirror.operationName === name,
    [QUERY, title],
  );
  await page.locator('.graphiql-execute-button').click();
  await page.locator(RESULT).getByText('"data"').waitFor();
  return JSON.parse(await textOf(RESULT));
}

beforeAll(async () => {
  stage = await openStage();
  origin = stage.origin;
});

afterAll(() => stage?.close());

beforeEach(async () => {
  [requested, complaints] = [[], []];
  page = await stage.browser.newPage({ viewport: { width: 1280, height: 800 } });
  page.on('request', (sent) => requested.push(sent.url()));
  page.on('pageerror', (error) => complaints.push(error.message));
  page.on('console', (message) => message.type() === 'error' && complaints.push(message.text()));
});

afterEach(() => page?.close());

function expectNoTrouble(base) {
  expect(requested).toContain(`${base}/graphql`);
  expect(requested.filter((url) => !url.startsWith(`${base}/`))).toEqual([]);
  expect(complaints).toEqual([]);
}

test('every tab fits the editor, runs, and shows what the API answers', async () => {
  await open(origin);
  expect(await titles()).toEqual(TITLES);
  for (const [index, query] of TABS.entries()) {
    const direct = await page.request.post(`${origin}/graphql`, { data: { query } });
    const { data } = await direct.json();
    expect(await runTab(TITLES[index])).toEqual({ data });
    expect(await textOf(QUERY)).toBe(query);
    const { width, clientWidth } = await viewOf(QUERY);
    expect(width).toBeLessThanOrEqual(clientWidth);
  }
  expectNoTrouble(origin);
}, 180_000);

test('the first screen shows every name and the whole of the first example', async () => {
  await open(origin);
  const edges = await page
    .locator('.graphiql-tab-button')
    .evaluateAll((tabs) => tabs.map((tab) => tab.getBoundingClientRect().right));
  expect(edges).toHaveLength(TABS.length);
  expect(Math.max(...edges)).toBeLessThan(1280);

  const { height, clientHeight } = await viewOf(QUERY);
  expect(height).toBeLessThanOrEqual(clientHeight);
});

test('the docs, the settings and the marking of a mistake work under the policy', async () => {
  await open(origin);
  await page.getByLabel('Show Documentation Explorer').click();
  await page.locator('.graphiql-doc-explorer').getByText('Mutation', { exact: true }).click();
  await page.locator('.graphiql-doc-explorer').getByText('clearBook', { exact: true }).waitFor();

  await page.locator(QUERY).evaluate((node) => node.CodeMirror.setValue('{ noSuchField }'));
  await page.locator('.CodeMirror-lint-mark-error').first().hover();
  await page.locator('.CodeMirror-lint-tooltip').waitFor();

  await page.getByLabel('Open settings dialog').click();
  await page.getByRole('button', { name: 'Dark' }).click();
  expectNoTrouble(origin);
});

test('a reload keeps the tabs as they were', async () => {
  await open(origin);
  await runTab('Margin');
  await page.waitForFunction(() => sessionStorage['graphiql:tabState']?.includes('Margin'));
  await open(origin);
  expect(await titles()).toEqual(TITLES);
});

test("it works under a proxy's path prefix", async () => {
  await open(`${stage.prefixed}/`);
  expect((await runTab('Decode')).data.decode.contract.strike).toBe('90000');
  expectNoTrouble(stage.prefixed);
});
