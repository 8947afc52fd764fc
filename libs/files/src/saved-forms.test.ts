import { clearBook } from 'kopeck/clearing';
import { unwrap } from 'kopeck/outcome';
import { read, windows1251 } from './testing/files';
import { workbook } from './testing/workbook';

const PRICES = [
  'code,date,price',
  'SiZ6,2026-11-12,80100',
  'SiZ6,2026-11-13,80050',
  'CRZ6,2026-11-12,12.52',
  'CRZ6,2026-11-13,12.5',
];

const ROWS = [
  ['id', 'date', 'time', 'account', 'code', 'side', 'quantity', 'price'],
  ['1925000000000000101', '2026-11-12', '9:41:07', 'Иванов', 'SiZ6', 'Buy', '1200', '80000'],
  ['1925000000000000102', '2026-11-12', '20:15:00', 'Иванов', 'CRZ6', 'Sell', '3', '12.512'],
  ['1925000000000000103', '2026-11-13', '11:00:00', 'Иванов', 'CRZ6', 'Buy', '1', '12.49'],
];

// A point of Si is worth 1 rouble, and one of CNY 1000.
const AMOUNTS = [
  '2026-11-12 Иванов CNY-12.26 -24.00', // -3 × 8
  '2026-11-12 Иванов Si-12.26 120000.00', // 1200 × 100
  '2026-11-13 Иванов CNY-12.26 70.00', // -3 × -20 + 1 × 10
  '2026-11-13 Иванов Si-12.26 -60000.00', // 1200 × -50
];

const QUIK = 'Номер|Дата торгов|Время|Счет|Код инструмента|Операция|Кол-во|Цена'.split('|');
const BROKER =
  'Номер сделки|Дата сделки|Время сделки|Счёт|Код контракта|Вид сделки|Количество|Цена';

const text = (rows, separator = ',', end = '\n') =>
  rows.map((cells) => cells.join(separator) + end).join('');
const each = (rows, change) => rows.map((cells) => cells.map(change));
const replace = (rows, from, to) => each(rows, (cell) => cell.replace(from, to));
const dates = (rows, to) => replace(rows, /^(\d{4})-(\d\d)-(\d\d)$/, to);
const thousands = (rows, mark) => replace(rows, /^(\d\d?)(\d{3})$/, `$1${mark}$2`);
const quoted = (rows) => each(rows, (cell) => `"${cell}"`);
const [HEADER, ...DATA] = ROWS;
const LOCAL = replace(
  dates(replace(DATA, /^(\d+)\.(\d+)$/, '$1,$2'), '$3.$2.$1'),
  /Buy|Sell/,
  (side) => (side === 'Buy' ? 'Купля' : 'Продажа'),
);
const RUSSIAN = [QUIK, ...LOCAL];
const TYPED = DATA.map(([id, date, time, account, code, side, quantity, price]) => {
  const clock = new Date(`1899-12-30T${time.padStart(8, '0')}Z`);
  return [id, new Date(date), clock, account, code, side, Number(quantity), Number(price)];
});

const FORMS = {
  'the clean file': text(ROWS),
  'CSV UTF-8 of Excel': `\uFEFF${text(ROWS, ',', '\r\n')}`,
  'Unicode text of Excel': Buffer.from(`\uFEFF${text(RUSSIAN, '\t', '\r\n')}`, 'utf16le'),
  'UTF-16 with no mark': Buffer.from(text(RUSSIAN, '\t'), 'utf16le').swap16(),
  'CSV of Russian Excel': windows1251(text(thousands(RUSSIAN, '\u00A0'), ';', '\r\n')),
  'a sep= line': `sep=;\n${text(RUSSIAN, ';')}`,
  'every cell in quotes': text(quoted(RUSSIAN)),
  'numbers kept as text by a formula': text(replace(ROWS, /^\d{19}$/, '="$&"')),
  'American dates': text(dates(ROWS, '$2/$3/$1')),
  'British dates': text(dates(ROWS, '$3/$2/$1')),
  'years of two digits': text(replace(RUSSIAN, '.2026', '.26'), ';'),
  'dates run together': text(dates(ROWS, '$1$2$3')),
  'thousands after commas': text(quoted(replace(thousands(ROWS, ','), '80,000', '80,000.00'))),
  'saved by pandas': text(
    replace(ROWS, /^\d{1,5}$/, '$&.0').map((cells, i) => [i ? i - 1 : '', ...cells]),
  ),
  'columns in reverse': text(ROWS.map((cells) => cells.toReversed())),
  'headers in capitals': text([HEADER.map((name) => name.toUpperCase()), ...DATA]),
  'a sign in place of the side': text(
    replace(ROWS, /^3$/, '-3').map((cells) => cells.toSpliced(5, 1)),
  ),
  'a sign as well as the side': text(replace(ROWS, /^3$/, '-3')),
  'copied from QUIK': text(
    thousands(RUSSIAN, ' ').map((cells, i) => [i || '', ...cells]),
    '\t',
  ),
  'saved by QUIK': windows1251(text(RUSSIAN, ',', ',\r\n')),
  "a broker's report": text(
    [
      ['Отчёт брокера ООО "Ромашка"'],
      ['Счёт', 'Иванов'],
      ['Период', '12.11.2026', '13.11.2026'],
      [],
      [...BROKER.split('|'), 'Комиссия'],
      ...LOCAL.map((cells) => [...cells, '1,50']),
      ['Итого', '', '', '', '', '', '1204', '', '4,50'],
      ['Руководитель отдела учёта'],
    ],
    ';',
  ),
  'two files joined': `\uFEFF${text(ROWS.slice(0, 2))}\uFEFF${text([HEADER, ...DATA.slice(1)])}`,
  'a workbook': workbook({ Сделки: [HEADER, ...TYPED] }),
  'a workbook of text': workbook({ Сделки: [['Сделки за ноябрь'], [], ...RUSSIAN] }),
  'a sheet for each day': workbook({
    12: [QUIK, ...TYPED.slice(0, 2)],
    13: [QUIK, TYPED[2]],
    Лист3: [],
  }),
};

test.each(Object.keys(FORMS))('%s gives the same statement, with no warning', async (form) => {
  const result = await read({ trades: FORMS[form], prices: PRICES });
  const { book } = unwrap(result);
  expect(result.warnings).toEqual([]);
  expect(book.trades.map(({ id }) => id)).toEqual(DATA.map(([id]) => id));
  const lines = unwrap(clearBook(book)).futureMargins.map(({ date, account, future, amount }) =>
    [date, account, future.code ?? future, amount].join(' '),
  );
  expect(lines).toEqual(AMOUNTS);
});
