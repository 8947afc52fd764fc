import { clearBook } from 'kopeck/clearing';
import { unwrap } from 'kopeck/outcome';
import { bookOf, errorsOf, noticesOf, read } from '../testing/files';

const HEADER = 'account,date,code,quantity,price';
const TRADES = [HEADER, 'A,2026-11-16,SiZ6,2,80000'];
const date = '2026-11-16';

// prettier-ignore
test.each([
  ['positions', 'quantity,code,account,settlementPrice\n-2,SiZ6,B,79000', { account: 'B', code: 'SiZ6', quantity: -2, settlementPrice: '79000' }],
  ['settlementPrices', `code,date,price\nSiZ6,${date},80100`, { code: 'SiZ6', date, price: '80100' }],
  ['underlyingPrices', `underlying,date,price\nSBER,${date},301.50`, { underlying: 'SBER', date, price: '301.5' }],
  ['usdRates', `date,rate\n${date},80.1`, { date, rate: '80.1' }],
  ['rates', `currency,date,rate\ncny,${date},12.514`, { currency: 'CNY', date, rate: '12.514' }],
  ['instructions', `account,date,code,kind,quantity\nA,${date},Si80000BL6,refuse,1`, { account: 'A', date, code: 'Si80000BL6', kind: 'REFUSE', quantity: 1 }],
  ['terms', 'asset,min_step,Step Value\nUR2,0.5,2', { asset: 'UR2', terms: { minStep: '0.5', stepValue: '2' } }],
])('%s are known by their columns, whatever the file is called', async (list, content, row) => {
  expect((await bookOf({ 'prices.csv': TRADES, 'trades.xlsx': content }))[list]).toEqual([row]);
});

test.each([
  [`account,date,code,amount\nA,${date},SiZ6,(1 515.50)`, {}],
  ['Счет;Дата;Код контракта;Вариационная маржа\nA;16.11.2026;SiZ6;−1 515,50', { marginOnly: true }],
])('reported figures are read from %j', async (content, more) => {
  const { reported } = unwrap(await read({ trades: TRADES, broker: content }));
  expect(reported).toEqual([{ account: 'A', date, code: 'SiZ6', amount: '-1515.5', ...more }]);
});

// prettier-ignore
test.each([
  ['a misspelt column', 'account,date,code,quantity,prise', 'COLUMN_MISSPELT t 1 5'],
  ['an unknown column', `${HEADER},direction`, 'COLUMN_UNKNOWN t 1 6'],
  ['a column given twice', `${HEADER},Price`, 'COLUMN_REPEATED t 1 6'],
  ['trades with no quantity', 'account,date,code,price', 'COLUMN_MISSING t 1'],
  ['trades with no price', 'account,date,code,quantity', 'TABLE_TRADES_OR_POSITIONS t 1'],
  ['reference data', 'date,status', 'TABLE_OF_REFERENCE_DATA t 1'],
  ['a trade above the header', `${TRADES[1]}\n${HEADER}`, 'ROW_ABOVE_HEADER t 1'],
  ['an empty cell', `${HEADER}\n\n,${date},SiZ6,2,80000`, 'CELL_EMPTY t 3 account'],
  ['a fraction of a contract', `${HEADER}\nA,${date},SiZ6,2.5,80000`, 'CELL_NOT_WHOLE t 2 quantity'],
  ['a bare decimal comma', `${HEADER}\nA,${date},BRZ6,2,84,25`, 'ROW_NUMBER_SPLIT t 2 price'],
  ['a rounded exponent', `${HEADER}\nA,${date},SiZ6,2,8.01E+04`, 'CELL_EXPONENT t 2 price'],
  ['one that looks exact', `${HEADER}\nA,${date},BRZ6,2,1.20E+02`, 'CELL_EXPONENT t 2 price'],
  ['a price made a date', `${HEADER}\nA,${date},BRZ6,2,01.май`, 'CELL_NUMBER_MADE_DATE t 2 price'],
  ['a date made a number', `${HEADER}\nA,46342,SiZ6,2,80000`, 'CELL_DATE_MADE_NUMBER t 2 date'],
  ['a purchase with a minus', `${HEADER},side\nA,${date},SiZ6,-2,80000,Buy`, 'SIDE_CONTRADICTS_SIGN t 2 quantity'],
  ['sales with and without one', `${HEADER},side\n${TRADES[1]},S\nA,${date},SiZ6,-2,80000,S`, 'SALES_SIGNED_UNEVENLY t 3 quantity'],
  ['no side in its column', `${HEADER},side\n${TRADES[1]},`, 'CELL_EMPTY t 2 side'],
  ['an unknown side', `${HEADER},side\n${TRADES[1]},П`, 'CELL_NOT_A_SIDE t 2 side'],
  ['a quote left open', `${HEADER}\n"${TRADES[1]}\n${TRADES[1]}`, 'ROW_QUOTE_NOT_CLOSED t 2'],
  ['a point among decimal commas', 'code;date;price\nBRZ6;16.11.2026;84,25\nSiZ6;16.11.2026;80.100', 'CELL_POINT_AMBIGUOUS t 3 price'],
  ['an .xls workbook', Buffer.from('d0cf11e0a1b11ae1', 'hex'), 'FILE_IS_XLS t'],
  ['a PDF', '%PDF-1.7', 'FILE_IS_PDF t'],
  ['a web page', '<html><table></table></html>', 'ISS_REPLY_UNREADABLE t'],
])('%s is refused at its place', async (_, content, notice) => {
  expect(noticesOf(await read({ t: content }))).toEqual([notice]);
});

test.each([
  ['a day and a month that could be swapped', ['A;03/11/2026;SiZ6;1;80000'], 'date'],
  ['a quantity of one or of a thousand', ['A;03.11.2026;SiZ6;1,000;80000'], 'quantity'],
])('%s is not guessed', async (_, rows, column) => {
  const errors = errorsOf(await read({ t: [HEADER.replaceAll(',', ';'), ...rows] }));
  expect(errors).toEqual([expect.stringMatching(`^t, line 2, column ${column}: .*ambiguous`)]);
});

test('a comma that the table does not settle is left to the price step', async () => {
  const clear = async (code, price) => {
    const trades = [HEADER.replaceAll(',', ';'), `A;${date};${code};1;${price}`];
    return clearBook(await bookOf({ trades, prices: `code,date,price\n${code},${date},12.52` }));
  };
  expect(unwrap(await clear('CRZ6', '12,512')).futureMargins).toMatchObject([{ amount: '8.00' }]);
  expect(errorsOf(await clear('SiZ6', '80,100'))).toEqual([expect.stringContaining('ambiguous')]);
});

test('rows that are no data are counted, and an account may be called Total', async () => {
  const t = [...TRADES, `Total,${date},SiZ6,1,80000`, HEADER, 'Total,,,3,', 'Checked by the desk'];
  const [summary] = unwrap(await read({ t })).files;
  expect(summary.rows).toBe(2);
  expect(summary.leftOut.map(({ text }) => text.EN)).toEqual([
    'Left out 2 rows: remarks or repeated headers.',
    'Left out 1 row: totals.',
  ]);
});

test('a total with no label is refused, not booked', async () => {
  expect(noticesOf(await read({ t: [...TRADES, ',,,2,80000'] }))).toContain('CELL_EMPTY t 3 code');
});

test('a table that is faulty throughout is not read to its end', async () => {
  const notices = noticesOf(await read({ t: [HEADER, ...Array(500).fill(`A,${date},SiZ6,2,`)] }));
  expect(notices.slice(99)).toEqual(['CELL_EMPTY t 101 price', 'TABLE_TOO_MANY_FAULTS t 102']);
});

test('lines are counted through long notes that run over several', async () => {
  const rows = Array(600).fill(`${TRADES[1]},"first, and\nsecond"`);
  const t = [`${HEADER},note`, ...rows, `A,${date},SiZ6,2,,`];
  expect(noticesOf(await read({ t }))).toEqual(['CELL_EMPTY t 1202 price']);
});
