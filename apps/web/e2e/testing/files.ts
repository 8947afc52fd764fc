import { readFile } from 'node:fs/promises';

const BYTES = Uint8Array.from({ length: 256 }, (_, byte) => byte);
const WINDOWS_1251 = new TextDecoder('windows-1251').decode(BYTES);

/** Drops files on the page, each given as its lines and saved in Windows-1251. */
export async function drop(page, files) {
  const saved = Object.entries(files).map(([name, lines]) => {
    const bytes = [...lines.join('\r\n')].map((letter) => WINDOWS_1251.indexOf(letter));
    return [name, Buffer.from(bytes).toString('latin1')];
  });
  await page.locator('.drop').evaluate((target, all) => {
    const dataTransfer = new DataTransfer();
    for (const [name, text] of all) {
      dataTransfer.items.add(new File([Uint8Array.from(text, (it) => it.charCodeAt(0))], name));
    }
    target.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
  }, saved);
}

/** The lines of the file that a button saves. */
export async function savedBy(button) {
  const [download] = await Promise.all([button.page().waitForEvent('download'), button.click()]);
  return (await readFile(await download.path(), 'utf8')).trim().split('\r\n');
}

/** It must be shown as it is, and not as markup. */
export const ACCOUNT = '<img src=//x>Иванов';

// Three futures of one rouble a point, bought at 80,000. By hand, the first day gives
// 3 × 150 = 450 and the second 3 × −250 = −750. The broker has the second with the wrong sign.
export const TRADES = {
  'сделки.txt': [
    '\tНомер\tВремя\tКод бумаги\tОперация\tЦена\tКол-во',
    '1\t1892950000000000001\t10:15:00\tSiZ6\tКупля\t80 000\t3',
  ],
};
export const PRICES = {
  'цены.csv': ['code;date;price', 'SiZ6;16.11.2026;80150', 'SiZ6;17.11.2026;79900'],
};
export const BROKER = {
  'брокер.csv': [
    'Счёт;Дата;Код контракта;Вариационная маржа',
    `${ACCOUNT};16.11.2026;SiZ6;450,00`,
    `${ACCOUNT};17.11.2026;SiZ6;750,00`,
  ],
};

/** Each account holds one of each option for 20 days, and each day each gains one rouble. */
export function largeBook(accounts, options) {
  const list = (length, of) => Array.from({ length }, (_, index) => of(index));
  const codes = list(options, (index) => `Si-12.26M171226CA${70_000 + 10 * index}`);
  const days = list(20, (index) =>
    new Date(Date.UTC(2026, 10, 9 + index + 2 * Math.floor(index / 5))).toISOString().slice(0, 10),
  );
  const trades = list(accounts, (index) =>
    codes.map((code) => `A${100 + index},${code},${days[0]},1,1000`),
  );
  const prices = days.map((day, index) => codes.map((code) => `${code},${day},${1001 + index}`));
  return {
    'trades.csv': ['account,code,date,quantity,price', ...trades.flat()],
    'prices.csv': ['code,date,price', ...prices.flat()],
  };
}
