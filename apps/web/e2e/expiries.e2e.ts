import { expectSound, panel, READERS, rowsOf, useVisits } from './testing/visit';

const visit = useVisits();
const daysOf = (page, kind) => page.locator(`.day.${kind} time`).allTextContents();

describe.each(READERS)('in $language', (reader) => {
  test('the calendar marks its days, and a day opens its board', async () => {
    const { page, say } = await visit('/app/#/expiries', reader);
    expect((await rowsOf(page)).length).toBeGreaterThan(5);

    const year = page.getByRole('combobox', { name: say('Year', 'Год') });
    await year.selectOption('2026');
    await page.getByRole('combobox', { name: say('Month', 'Месяц') }).selectOption('11');
    await panel(page, say(/^November 2026/, /^Ноябрь 2026/)).waitFor();
    // The Thursdays, and the weekends with Unity Day.
    expect(await daysOf(page, 'firm')).toEqual(['5', '12', '19', '26']);
    expect((await daysOf(page, 'closed')).join()).toBe('1,4,7,8,14,15,21,22,28,29');
    expect(await daysOf(page, 'projected')).toEqual([]);

    await page.getByRole('button', { name: say('19 November', '19 ноября') }).press('Enter');
    await page.getByLabel(say('Strikes from', 'Страйки от')).fill('112 500');
    await page.locator('[aria-rowcount="3"]').getByText('RI112500BK6', { exact: true }).waitFor();
    expect(await rowsOf(page)).toEqual([
      ['RI112500BK6', say('112,500', '112 500'), 'RI112500BW6'],
      ['RI115000BK6', say('115,000', '115 000'), 'RI115000BW6'],
    ]);
    await expectSound(page);

    await page.getByRole('link', { name: 'RI115000BW6' }).click();
    await page.getByText('RTS-12.26M191126PA115000').waitFor();
    await page.getByRole('link', { name: say('Show in the calendar', 'в календаре') }).click();
    await page.getByRole('button', { name: /19/, pressed: true }).waitFor();

    await page.getByLabel(say('Step', 'Шаг')).fill('0');
    await page.getByRole('alert').waitFor();
  });

  test('estimates and projected days are told from firm ones', async () => {
    const { page, say } = await visit('/app/#/expiries?asset=BR&day=2030-03-01', reader);
    await rowsOf(page);
    expect(await daysOf(page, 'firm')).toEqual([]);
    expect(await daysOf(page, 'estimated')).toContain('14');
    expect(await daysOf(page, 'projected')).toHaveLength(31);
    expect(await page.locator('.badge').textContent()).toBe(say('Estimate', 'Оценка'));
    await expectSound(page);
  });
});
