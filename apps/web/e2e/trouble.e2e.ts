import { drop, largeBook } from './testing/files';
import { expectSound, panel, READERS, useVisits } from './testing/visit';

const visit = useVisits();
const expectedErrors = /Failed to load resource/;

const VIEWS = [
  { view: 'code', reader: READERS[0], answer: '.segments' },
  { view: 'expiries', reader: READERS[1], answer: '.calendar' },
  { view: 'statement', reader: READERS[0], answer: '.chart' },
];

test.each(VIEWS)('$view waits, and outlasts an absent and a busy server', async (given) => {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  const turns = [
    (route) => released.then(() => route.abort()),
    (route) => route.fulfill({ status: 503, headers: { 'retry-after': '3' } }),
  ];
  const { page, say } = await visit(`/app/#/${given.view}`, given.reader, {
    expectedErrors,
    before: (it) => it.route('**/graphql', (route) => turns.shift()?.(route) ?? route.continue()),
  });

  await page.locator('.waiting').getByText(say('server', 'сервер')).waitFor();
  release();
  await page.getByText(say('The server cannot be reached', 'Сервер недоступен')).waitFor();
  await expectSound(page);

  await page.getByRole('button', { name: say('Try again', 'Повторить') }).click();
  await page.getByText(say(/try again in \d s/, /повторён через \d с/)).waitFor();
  await page.locator(given.answer).waitFor();
});

test('the statement recovers when its worker could not be loaded', async () => {
  const { page } = await visit('/app/#/statement', READERS[0], {
    expectedErrors,
    before: (it) => it.route('**/worker.js', (route) => route.abort(), { times: 1 }),
  });
  await page.getByRole('button', { name: 'Try again' }).click();
  await panel(page, 'Differences').waitFor();
});

test('a book that is too large for the server is sent to the command', async () => {
  const { page } = await visit('/app/#/statement', READERS[0], { expectedErrors });
  // 600,000 days of open positions, against a limit of 500,000.
  await drop(page, largeBook(300, 100));
  await page.getByText('This is too large for the server').waitFor();
  await page.getByText('kopeck clear').waitFor();
}, 120_000);
