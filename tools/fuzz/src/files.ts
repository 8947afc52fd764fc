import fc from 'fast-check';
import { partsOf, zipOf } from '../../../libs/files/src/testing/workbook';
import { encoded } from './encodings';
import { around, mutated, noise } from './text';
import { date, decimal, oneOf } from './values';

const table = (...lines: string[]): string[][] => lines.map((line) => line.split('|'));

/** A sound book, to which one spoilt file is added. */
export const BASE_FILES = [
  'account,date,code,quantity,price\nA,2026-11-16,SiZ6,1,80000',
  'code,date,price\nSiZ6,2026-11-16,80100\nSi80000BL6,2026-11-16,900',
].map((text, index) => ({ name: `base-${index}.csv`, bytes: Buffer.from(text) }));

const OWN_TABLES = [
  table('account|client|code|quantity|settlementPrice|closingDate', 'B|c|SiZ6|2|79000|2026-11-13'),
  table('id|account|date|time|code|side|quantity|price', '7|B|2026-11-16|10:00|SiZ6|Sell|2|80001'),
  table('underlying|date|price', 'SBER|2026-11-16|301.5'),
  table('currency|date|rate', 'CNY|2026-11-16|12.514'),
  table('account|date|code|kind|quantity', 'A|2026-11-16|Si80000BL6|EXERCISE|1'),
  table('asset|from|minStep|stepValue|stepValueCurrency', 'Si|2026-11-16|1|1|RUB'),
  table('account|date|code|amount|marginOnly', 'A|2026-11-16|SiZ6|100.00|true'),
];

const QUIK_TABLES = [
  table(
    '|Номер|Дата сделки|Время|Инструмент|Код класса|Операция|Счет|Цена|Кол-во|',
    '1|1925000000000000001|16.11.2026|9:41:07|Si80000BL6 [FORTS]|SPBOPT|Купля|B|896,0|5|',
    '2|1925000000000000002|16.11.2026|19:41:07|SBER|TQBR|Продажа|B|301,52|5|',
    'Итого|||||||||10|',
  ),
  table('Счет|Дата|Код контракта|Вариационная маржа', 'A|16.11.2026|SiZ6|-1 515,00'),
  table('Код инструмента|Погашение|Баз.актив|Шаг цены', 'SiZ6|17.12.2026|Si|1'),
];

const ISS_TABLES = [
  table('TRADEDATE|SECID|SETTLEPRICE', '2026-11-16|SiZ6|80100.0', '2026-11-16|USDRUBF|80.1'),
  table('SECID|SHORTNAME|LASTTRADEDATE|MINSTEP|STEPPRICE', 'SiZ6|Si-12.26|2026-12-17|1|1.0'),
  table('tradedate|secid|rate|clearing', '2026-11-16|USD/RUB|80.1|mc'),
];

const cell = fc.oneof(date, decimal, noise, oneOf('SiZ6 QQZ6 Итого 1E+18 #N/A 28/12/2027 price'));

/** One of the tables, with up to two cells replaced. */
function spoilt(tables: string[][][]): fc.Arbitrary<string[][]> {
  const changes = fc.array(fc.tuple(fc.nat(), fc.nat(), cell), { maxLength: 2 });
  return fc.tuple(fc.constantFrom(...tables), changes).map(([rows, edits]) => {
    const copy = rows.map((cells) => [...cells]);
    for (const [row, column, value] of edits) {
      const cells = copy[row % copy.length] ?? [];
      cells[column % cells.length] = value;
    }
    return copy;
  });
}

const textOf = (tables: string[][][]): fc.Arbitrary<string> =>
  fc
    .tuple(spoilt(tables), fc.constantFrom(',', ';', '\t'))
    .map(([rows, separator]) => rows.map((cells) => cells.join(separator)).join('\r\n'));

const reply = spoilt(ISS_TABLES).chain(([columns = [], ...data]) => {
  const records = data.map((cells) =>
    Object.fromEntries(columns.map((name, i) => [name, cells[i]])),
  );
  const cursor = { columns: ['INDEX', 'TOTAL', 'PAGESIZE'], data: [[0, 7, 2]] };
  const tags = records.map((record) =>
    Object.entries(record).map(([name, value]) => `${name}="${value}"`),
  );
  return fc.constantFrom(
    JSON.stringify({ history: { columns, data }, 'history.cursor': cursor }),
    JSON.stringify([{ charsetinfo: {} }, { securities: records }]),
    `<document><data id="history"><rows>${tags.map((tag) => `<row ${tag.join(' ')}/>`).join('\n')}</rows></data></document>`,
    `history\n\n${[columns, ...data].map((cells) => cells.join(';')).join('\n')}`,
  );
});

/** A workbook with a spoilt cell, a spoilt part, or a spoilt or cut archive. */
const workbookFile = spoilt([...OWN_TABLES, ...QUIK_TABLES, ...ISS_TABLES])
  .chain((rows) => {
    const typed = rows.map((cells) =>
      cells.map((text) => (/^[\d.]{1,20}$/.test(text) ? Number(text) : text)),
    );
    const parts = partsOf({ Лист1: typed });
    const bytes = zipOf(parts);
    const withPart = Object.entries(parts).map(([name, xml]) =>
      mutated(fc.constant(xml)).map((text) => zipOf({ ...parts, [name]: text })),
    );
    const at = fc.nat(bytes.length - 1);
    return fc.oneof(
      { arbitrary: fc.constant(bytes), weight: 3 },
      ...withPart,
      at.map((end) => bytes.slice(0, end)),
      fc.tuple(at, fc.nat(255)).map(([index, byte]) => bytes.with(index, byte)),
    );
  })
  .map((bytes) => Buffer.from(bytes).toString('base64'));

/** For each reader, a file in base64. */
export const BOOK_FILES: Readonly<Record<string, fc.Arbitrary<string>>> = {
  ownTable: encoded(around(textOf(OWN_TABLES))),
  quikTable: encoded(around(textOf(QUIK_TABLES))),
  issReply: encoded(around(reply)),
  workbook: workbookFile,
};
