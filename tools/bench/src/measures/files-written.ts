import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Book } from '../workloads';

type Trade = Book['trades'][number];

export interface TradesForm {
  readonly title: string;
  readonly delimiter: string;
  readonly header: readonly string[];
  readonly cellsOf: (trade: Trade, index: number) => readonly unknown[];
}

export const FORMS: readonly TradesForm[] = [
  {
    title: 'five columns of our own',
    delimiter: ',',
    header: ['account', 'code', 'date', 'quantity', 'price'],
    cellsOf: ({ account, code, date, quantity, price }) => [account, code, date, quantity, price],
  },
  {
    title: "QUIK's nine columns",
    delimiter: '\t',
    header: [
      'Номер',
      'Дата торгов',
      'Время',
      'Код инструмента',
      'Код класса',
      'Операция',
      'Счет',
      'Цена',
      'Кол-во',
    ],
    cellsOf: ({ account, code, date, quantity, price }, index) => [
      `19250386502${String(index).padStart(8, '0')}`,
      date.split('-').reverse().join('.'),
      `${10 + (index % 8)}:${10 + (index % 49)}:${10 + (index % 47)}`,
      code,
      'SPBOPT',
      quantity > 0 ? 'Купля' : 'Продажа',
      account,
      String(price).replace(/\B(?=\d{3}$)/, ' '),
      Math.abs(quantity),
    ],
  },
];

/** Writes a book into a folder, and returns the path of its trades. */
export function writeBook(book: Book, form: TradesForm, folder: string): string {
  const write = (name: string, rows: readonly (readonly unknown[])[], delimiter = ','): string => {
    const path = join(folder, name);
    writeFileSync(path, rows.map((cells) => `${cells.join(delimiter)}\n`).join(''));
    return path;
  };
  const prices = book.settlementPrices.map(({ code, date, price }) => [code, date, price]);
  write('prices.csv', [['code', 'date', 'price'], ...prices]);
  const rates = book.usdRates.map(({ date, rate }) => ['USD', date, rate]);
  write('rates.csv', [['currency', 'date', 'rate'], ...rates]);
  return write('trades.csv', [form.header, ...book.trades.map(form.cellsOf)], form.delimiter);
}
