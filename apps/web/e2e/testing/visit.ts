import axe from 'axe-core';
import { openStage } from '../../../../tools/setup/browser';

/** Between them, the two readers cover both languages, widths, themes and kinds of address. */
export const READERS = [
  { language: 'EN', locale: 'en-US', width: 1280, colorScheme: 'light', at: 'origin' },
  { language: 'RU', locale: 'ru-RU', width: 375, colorScheme: 'dark', at: 'prefixed' },
];

/**
 * Gives a function that opens the page as a reader. After each test, the page must have asked for
 * nothing from outside, and have logged no error but those that the test expects.
 */
export function useVisits() {
  let stage, visit;
  beforeAll(async () => {
    stage = await openStage();
  });
  afterAll(() => stage?.close());

  afterEach(async () => {
    const { context, base, requested, complaints, expectedErrors } = visit;
    await context.close();
    const outside = requested.filter((url) => !url.replace(/^blob:/, '').startsWith(base));
    expect(outside).toEqual([]);
    expect(complaints.filter((text) => !expectedErrors?.test(text))).toEqual([]);
  });

  return async (path, reader = READERS[0], { before, expectedErrors } = {}) => {
    const { language, locale, width, colorScheme, at } = reader;
    const context = await stage.browser.newContext({
      locale,
      colorScheme,
      viewport: { width, height: 900 },
      // West of Greenwich, where a day that is read as an instant shows as the day before.
      timezoneId: 'America/Los_Angeles',
    });
    context.setDefaultTimeout(50_000);
    visit = { context, base: stage[at], requested: [], complaints: [], expectedErrors };
    const { base, requested, complaints } = visit;
    context.on('request', (sent) => requested.push(sent.url()));
    context.on('weberror', (failure) => {
      complaints.push(failure.error().message);
      // The test has failed, and need not wait for what will never appear.
      void context.close();
    });
    context.on('console', (said) => said.type() === 'error' && complaints.push(said.text()));

    const page = await context.newPage();
    await before?.(page);
    await page.goto(base + path);
    return { page, base, say: (english, russian) => (language === 'RU' ? russian : english) };
  };
}

/** Nothing serious for accessibility, and nothing wider than the screen. */
export async function expectSound(page) {
  await page.locator('[aria-busy=true]').first().waitFor({ state: 'detached' });
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run({ resultTypes: ['violations'] }));
  const serious = violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .map(({ id, nodes }) => `${id}: ${nodes[0].html}\n${nodes[0].failureSummary}`);
  expect(serious).toEqual([]);
  expect(await page.evaluate(() => document.body.scrollWidth - innerWidth)).toBeLessThanOrEqual(0);
}

export const panel = (page, name) => page.getByRole('region', { name });

/** The cells of the rows in sight, with every kind of space as a plain one. */
export async function rowsOf(within) {
  const rows = within.locator('[data-index]');
  await rows.first().waitFor();
  return rows.evaluateAll((all) =>
    all.map((row) => [...row.children].map((cell) => cell.textContent.replace(/\s/g, ' '))),
  );
}
