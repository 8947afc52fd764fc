import { clearBook } from 'kopeck/clearing';
import { messageOf, unwrap } from 'kopeck/outcome';
import { read } from '../testing/files';
import { workbook } from '../testing/workbook';
import { locate, withLocation } from './locate';

const files = {
  'first.csv': 'id,account,date,code,quantity,price\n1,A,2026-11-16,SiZ6,1,80000',
  'second.xlsx': workbook({
    Сделки: [
      ['Отчёт'],
      ['Номер', 'Счет', 'Дата', 'Бумага', 'Кол-во', 'Цена'],
      [1, 'A', '16.11.2026', 'SiZ6', 1, 80000],
      [2, 'A', '16.11.2026', 'Si?6', -1, 80000],
    ],
  }),
  'rates.csv': 'currency,date,rate\nUSD,2026-11-16,80\nCNY,2026-11-16,12',
  'terms.csv': 'asset,min_step\nSi,1',
  'broker.csv': 'account,date,amount\nA,2026-11-16,5',
};

test('a problem of the clearing gets its cell, past the rows that were left out', async () => {
  const reading = structuredClone(unwrap(await read(files)));
  const problem = withLocation(clearBook(reading.book).errors[0], reading);
  expect(problem.message).toMatch(/^second.xlsx, sheet Сделки, line 4, column Бумага: /);
  expect(messageOf(problem, 'RU')).toMatch(/^second.xlsx, лист Сделки, строка 4, столбец Бумага: /);
  expect(problem.details).toContainEqual({ name: 'line', value: '4' });
});

test.each([
  ['rates.0.rate', { file: 'rates.csv', sheet: null, line: 3, column: 'rate' }],
  [
    'input.book.terms.0.terms.minStep',
    { file: 'terms.csv', sheet: null, line: 2, column: 'min_step' },
  ],
  ['reported.0', { file: 'broker.csv', sheet: null, line: 2, column: null }],
  ['settlementPrices', null],
  ['trades.9.code', null],
  ['from', null],
])('the path %s leads to %j', async (path, location) => {
  expect(locate({ path: path.split('.') }, unwrap(await read(files)))).toEqual(location);
});
