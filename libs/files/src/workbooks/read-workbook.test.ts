import { unwrap } from 'kopeck/outcome';
import { bookOf, errorsOf, noticesOf, read } from '../testing/files';
import { partsOf, workbook, zipOf } from '../testing/workbook';

const HEADER = ['account', 'date', 'code', 'quantity', 'price'];
const ROW = ['A', new Date('2026-11-16'), 'BRZ6', 1, 84.25];
const TRADES = [HEADER, ROW];
const SHEET = 'xl/worksheets/sheet0.xml';

function edited(name, from, to) {
  const parts = partsOf({ Trades: TRADES });
  return zipOf({ ...parts, [name]: parts[name].replace(from, to) });
}

test.each([
  ["a float's noise", '><v>84.249999999999986</v>', '84.25'],
  ['an exponent', '><v>1.0000000000000001E-5</v>', '0.00001'],
  ["a formula's result", '><f>80+4.5</f><v>84.5</v>', '84.5'],
])('%s is the number that Excel shows', async (_, xml, price) => {
  const { trades } = await bookOf({ w: workbook({ T: [HEADER, ROW.with(4, { xml })] }) });
  expect(trades).toMatchObject([{ date: '2026-11-16', price }]);
});

test.each([
  [' t="e"><f>1/0</f><v>#DIV/0!</v>', 'CELL_FAILED_FORMULA'],
  ['><f>80+4.5</f>', 'CELL_FAILED_FORMULA'],
  [' s="1"><v>46143</v>', 'CELL_NUMBER_MADE_DATE'],
])('the price %s is refused', async (xml, reason) => {
  const w = workbook({ T: [HEADER, [], ROW.with(4, { xml })] });
  expect(noticesOf(await read({ w }))).toEqual([`${reason} w 3 price`]);
});

test('dates may count from 1904', async () => {
  const w = edited('xl/workbook.xml', '<sheets>', '<workbookPr date1904="1"/><sheets>');
  expect((await bookOf({ w })).trades).toMatchObject([{ date: '2030-11-17' }]);
});

test('19:00 is evening, though a fraction of a day falls short of it', async () => {
  const time = { xml: ' s="2"><v>0.79166666666666663</v>' };
  const T = [
    ['Счет', 'Дата', 'Время', 'Бумага', 'Кол-во', 'Цена'],
    ['A', new Date('2021-03-04'), time, 'SiH1', -1, 74000],
  ];
  expect((await bookOf({ w: workbook({ T }) })).trades).toMatchObject([{ date: '2021-03-05' }]);
});

test('trade numbers that were stored as numbers are dropped', async () => {
  const row = [...ROW, { xml: '><v>1.9250386502667100E+18</v>' }];
  const result = await read({ w: workbook({ T: [[...HEADER, 'id'], row, row] }) });
  expect(unwrap(result).book.trades).toHaveLength(2);
  expect(noticesOf(result)).toEqual(['TRADE_NUMBERS_DAMAGED w 2 id']);
});

test('each sheet is a table of its own', async () => {
  const w = workbook({
    T: TRADES,
    P: [
      ['code', 'date', 'price'],
      ['BRZ6', ROW[1], 85],
    ],
    Spare: [],
  });
  const { files } = unwrap(await read({ w }));
  expect(files.map(({ sheet, kind }) => `${sheet} ${kind}`)).toEqual([
    'T TRADES',
    'P SETTLEMENT_PRICES',
    'Spare EMPTY',
  ]);
});

test.each([
  ['a hidden sheet', { T: TRADES, 'Old & "bad"?': [HEADER, ROW.with(3, 9)] }, 'SHEET_HIDDEN w'],
  ['a hidden row', { T: [HEADER, ROW.with(0, 'A?')] }, 'ROWS_HIDDEN w'],
  ['a cover', { Cover: [['Отчёт брокера'], ['Счёт', 'A1']], T: TRADES }, 'SHEET_PASSED_OVER w'],
])('%s is told of', async (_, sheets, notice) => {
  const result = await read({ w: workbook(sheets) });
  expect(unwrap(result).book.trades).toMatchObject([{ quantity: 1 }]);
  expect(noticesOf(result)).toEqual([notice]);
});

test('a sheet that goes on with no header is refused', async () => {
  const errors = errorsOf(await read({ w: workbook({ T: TRADES, More: [ROW] }) }));
  expect(errors).toEqual([expect.stringMatching(/^w, sheet More, line 1: There is no header/)]);
});

test("formats that run to a sheet's last cell cost nothing", async () => {
  const w = edited(SHEET, '</sheetData>', '<row r="1048576"><c r="XFD1048576" s="1"/></row>$&');
  expect((await bookOf({ w })).trades).toHaveLength(1);
});

test.each([
  [
    'a value in its last cell',
    () => edited(SHEET, '</sheetData>', '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>$&'),
    'WORKBOOK_TOO_LARGE w',
  ],
  ['half of its bytes', () => workbook({ T: TRADES }).slice(0, 600), 'WORKBOOK_UNREADABLE w'],
  [
    'no sheets, being an archive',
    () => zipOf({ 'trades.csv': 'account' }),
    'WORKBOOK_UNREADABLE w',
  ],
])('a workbook with %s is refused', async (_, make, notice) => {
  expect(noticesOf(await read({ w: make() }))).toEqual([notice]);
});
