import { ACCOUNT, BROKER, drop, largeBook, PRICES, savedBy, TRADES } from './testing/files';
import { expectSound, panel, READERS, rowsOf, useVisits } from './testing/visit';

const visit = useVisits();
const STATEMENT = '/app/#/statement';

describe.each(READERS)('in $language', (reader) => {
  test('it opens on the example, with the differences first and steps on demand', async () => {
    const { page, say } = await visit(STATEMENT, reader);
    const differences = await rowsOf(panel(page, say('Differences', 'Расхождения')));
    expect(differences.map(([day]) => day)).toEqual(
      say(['2026-11-17', '2026-11-18'], ['17.11.2026', '18.11.2026']),
    );
    expect(differences[1].at(-1)).toContain('7004');
    expect(await page.locator('.statement > :last-child h2').first().textContent()).toMatch(
      say(/^Differences/, /^Расхождения/),
    );
    const [delivery] = await rowsOf(panel(page, say('Deliveries', 'Поставки')));
    expect(delivery.slice(2)).toEqual(['BR-12.26', '+4', '63']);
    await page.locator('.chart canvas').waitFor();
    await expectSound(page);

    // k = Round(0.1 × 80.1234 / 0.01; 5) = 801.234, and 4 × (1137.75 − 1081.67) = 224.32.
    const amount = page.getByRole('button', { name: say('+224.32', '+224,32') });
    await amount.press('Enter');
    const steps = await rowsOf(page.getByRole('dialog'));
    expect(steps.map(([, , value]) => value)).toContainEqual(
      expect.stringMatching(/^801[.,]2340*$/),
    );
    expect(steps.at(-1)[2]).toBe(say('224.32', '224,32'));
    expect(steps.map(([, , , clause]) => clause)).toContainEqual(expect.stringMatching(/^\d\.\d/));
    await expectSound(page);
    await page.keyboard.press('Escape');
    await amount.and(page.locator(':focus')).waitFor();
  });

  test('Windows-1251 files, added one by one, become a statement', async () => {
    const { page, say } = await visit(STATEMENT, reader);
    await drop(page, TRADES);
    await page.getByRole('textbox', { name: say('Account', 'Счёт') }).fill(ACCOUNT);
    await page.getByLabel(say('Trading day', 'Торговый день')).fill('2026-11-16');
    expect(await page.locator('.files strong').allTextContents()).toEqual(['сделки.txt']);

    const missing = await rowsOf(panel(page, say('are missing', 'Недостающие')));
    expect(missing.map((row) => row.at(-1))).toEqual([say('2026-11-16', '16.11.2026')]);
    await page
      .locator('.files')
      .getByText(say(/^trades/i, /^сделки \(/i))
      .waitFor();
    await expectSound(page);

    await drop(page, { ...PRICES, ...BROKER });
    const [difference, ...others] = await rowsOf(panel(page, say('Differences', 'Расхождения')));
    expect(others).toEqual([]);
    expect(difference.slice(2)).toEqual([
      ...say(['+750.00', '−750.00', '+1,500.00'], ['+750,00', '−750,00', '+1 500,00']),
      expect.stringMatching(say(/sign/, /знак/)),
    ]);
    await page.locator('.toolbar').getByText(ACCOUNT).waitFor();

    await page.getByRole('button', { name: say('as a table', 'таблицей') }).click();
    const days = await rowsOf(panel(page, say('Day by day', 'По дням')));
    expect(days.map((row) => row[2])).toEqual(say(['+450.00', '−300.00'], ['+450,00', '−300,00']));

    const saved = await savedBy(page.getByRole('button', { name: say('statement as', 'выписку') }));
    expect(saved).toHaveLength(3);
    expect(saved[2]).toContain(ACCOUNT);
    expect(saved[2]).toContain(say(',-750.00,', ';-750,00;'));

    // A look at another view loses nothing, and without the broker nothing is compared.
    await page.getByRole('link', { name: 'Si-12.26' }).click();
    await page.locator('.segments').waitFor();
    await page.goBack();
    await page.getByRole('button', { name: 'брокер.csv' }).click();
    await panel(page, say('Differences', 'Расхождения')).waitFor({ state: 'detached' });
    await panel(page, say('Totals', 'Итоги')).getByRole('button').last().click();
    expect((await rowsOf(page.getByRole('dialog'))).at(-1)[2]).toBe(say('−750.00', '−750,00'));
  });

  test('a problem names its file and line, whether the page or the server finds it', async () => {
    const { page, say } = await visit(STATEMENT, reader);
    const trades = (last) => ({
      'мои.csv': ['Счёт;Дата торгов;Код бумаги;Кол-во;Цена', 'А;16.11.2026;SiZ6;1;80000', last],
    });
    const problem = (text) =>
      page
        .getByRole('alert')
        .getByText(say(/мои\.csv, line 3/, /мои\.csv, строка 3/))
        .filter({ hasText: text });

    await drop(page, { ...PRICES, ...trades('А;16.11.2026;SiZ6;1;дорого') });
    await problem('дорого').waitFor();
    await drop(page, trades('А;16.11.2026;USDRUBF;1;80'));
    await problem('USDRUBF').waitFor();
  });
});

describe('a hurried reader', () => {
  const HEADER = 'account,date,code,quantity,price';
  const total = (page, amount) => page.locator('.period-total').getByText(amount).waitFor();

  test('is told of a replaced file, and can keep both', async () => {
    const { page } = await visit(STATEMENT);
    // 3 × (79900 − 80000) = −300, and −1 × (79900 − 80000) = 100.
    await drop(page, { ...PRICES, 't.csv': [HEADER, 'A,2026-11-16,SiZ6,3,80000'] });
    await total(page, '−300.00');
    await drop(page, { 't.csv': [HEADER, 'A,2026-11-17,SiZ6,-1,80000'] });
    await total(page, '+100.00');
    await expectSound(page);
    await page.getByRole('button', { name: 'Keep both' }).click();
    await total(page, '−200.00');
  });

  test('keeps the chosen account, is not told that it agrees, and can type a short year', async () => {
    const { page } = await visit(STATEMENT);
    await drop(page, {
      ...PRICES,
      't.csv': [HEADER, 'A,2026-11-16,SiZ6,3,80000', 'B,2026-11-16,SiZ6,-1,80000'],
      'b.csv': ['account,date,code,amount', 'A,2026-11-16,SiZ6,450'],
    });
    await page.getByRole('combobox', { name: 'Account' }).selectOption('B');
    await total(page, '+100.00');
    expect(await panel(page, 'Differences').count()).toBe(0);

    await page.getByLabel('To', { exact: true }).pressSequentially('111626');
    await page.getByRole('heading', { level: 1 }).click();
    await total(page, '−150.00');
    await page.getByRole('searchbox').fill('siz6');
    await page.getByText('1 of 1').waitFor();
  });
});

test('a statement of 100,000 lines can be walked by keyboard, opened and searched', async () => {
  const { page } = await visit(STATEMENT);
  await drop(page, largeBook(50, 100));
  await page.locator('.period-total').getByText('+100,000.00').waitFor();
  const amounts = panel(page, 'Every amount');
  expect(await amounts.getByRole('table').getAttribute('aria-rowcount')).toBe('100001');
  expect(await page.getByRole('row').count()).toBeLessThan(200);

  await amounts.getByRole('button').first().press('End');
  await amounts.locator('[aria-rowindex="100001"] :focus').press('Enter');
  const dialog = page.getByRole('dialog', { name: 'Si-12.26M171226CA70990' });
  expect((await rowsOf(dialog)).at(-1)[2]).toBe('1.00');
  await page.keyboard.press('Escape');

  await amounts.getByRole('searchbox').fill('a149 ca70990');
  await amounts.getByText('20 of 100,000').waitFor();
  await page.getByRole('combobox', { name: 'Account' }).selectOption('A100');
  await page.locator('.period-total').getByText('+2,000.00').waitFor();
}, 180_000);
