import { expectSound, panel, READERS, useVisits } from './testing/visit';

const visit = useVisits();
const segmentsOf = (page) => page.locator('.segments dt').allTextContents();

describe.each(READERS)('in $language', (reader) => {
  test('a code is explained as it is typed, and the address holds it', async () => {
    const { page, base, say } = await visit('/app', reader);
    await page.locator('.segments').waitFor();
    expect(page.url()).toBe(`${base}/app/`);
    expect(await page.locator('html').getAttribute('lang')).toBe(say('en', 'ru'));
    await expectSound(page);

    // As a terminal wraps it, and with a Cyrillic В.
    const field = page.getByRole('textbox').first();
    await field.clear();
    await field.pressSequentially('SPBOPT.ri90000Вj6d');
    await page.getByText('RTS-12.26M221026CA90000').waitFor();
    await page.getByLabel(say('Traded around', 'Примерная дата сделки')).fill('2026-10-01');
    await page.reload();
    await page.getByText(say('Thursday, 22 October 2026', 'Четверг, 22 октября 2026')).waitFor();
    expect(await field.inputValue()).toBe('SPBOPT.ri90000Вj6d');
    expect(await segmentsOf(page)).toEqual(['RI', '90000', 'B', 'J', '6', 'D']);
    await page.getByText(say('Firm date', 'Точная дата')).waitFor();
    await panel(page, say('Terms', 'Параметры')).getByText(say('0.2 USD', '0,2 USD')).waitFor();

    await field.fill('SiZ6');
    await page.getByText('Si-12.26', { exact: true }).waitFor();
    expect(await segmentsOf(page)).toEqual(['Si', 'Z', '6']);

    await field.fill('  BR-7.21M250621XA50');
    await page.locator('mark').waitFor();
    expect(await page.locator('.mistake').innerHTML()).toBe('  BR-7.21M250621<mark>X</mark>A50');
    expect(await page.getByRole('alert').textContent()).toMatch(
      say(/^[^а-я]+$/, /[а-я]{5}.*[а-я]/),
    );
    await expectSound(page);
  });
});

test('a late answer does not replace a newer one', async () => {
  const { page } = await visit('/app/');
  await page.locator('.segments').waitFor();
  const held = new Promise((resolve) =>
    page.route('**/graphql', (route) =>
      route.request().postData().includes('Si-3.27') ? resolve(route) : route.continue(),
    ),
  );
  await page.getByRole('textbox').first().fill('Si-3.27');
  const late = await held;
  await page.getByRole('textbox').first().fill('Si-6.27');
  await page.getByText('SiM7', { exact: true }).waitFor();
  await late.fulfill({ response: await late.fetch() });
  // One more round trip gives the late answer time to arrive.
  await page.evaluate(() => fetch('../healthz').then((answer) => answer.json()));
  expect(await page.locator('.spelling').allTextContents()).toEqual(['Si-6.27', 'SiM7']);
});

test('the language can be switched, and the choice is kept', async () => {
  const { page } = await visit('/app/');
  await page.getByRole('button', { name: 'RU' }).click();
  await page.locator('.segments').getByText('Страйк').waitFor();
  await page.reload();
  await page.getByRole('heading', { name: 'Что означает код' }).waitFor();
});

test('the page and the playground link to each other, under a prefix too', async () => {
  const { page, base } = await visit('/app/', { ...READERS[0], at: 'prefixed' });
  const licences = await page.request.get(`${base}/app/LICENSES.txt`);
  expect(await licences.text()).toMatch(/===== @apollo\/client \(MIT\)[^]*===== uplot \(MIT\)/);

  await page.getByRole('link', { name: 'API playground' }).click();
  await page.getByRole('link', { name: 'Kopeck app' }).click();
  await page.locator('.segments').waitFor();
  expect(page.url()).toBe(`${base}/app/`);
});

test('the policy stops a script that is written into the page', async () => {
  const { page } = await visit('/app/', READERS[0], { expectedErrors: /Content Security Policy/ });
  const hasRun = await page.evaluate(() => {
    document.body.append(Object.assign(document.createElement('script'), { text: 'ran = true' }));
    return 'ran' in window;
  });
  expect(hasRun).toBe(false);
});
