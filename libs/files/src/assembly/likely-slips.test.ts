import { bookOf, noticesOf, read } from '../testing/files';

const TRADES = 'account,date,code,quantity,price';
const t = [TRADES, 'A,2026-11-18,SiZ6,3,80000'];
const QUIK = 'Дата торгов;Счёт;Время;Код бумаги;Операция;Кол-во;Цена';
const fill = (time) => `18.11.2026;A;${time};SiZ6;Купля;3;80000`;
const UNDATED = 'Счёт;Код бумаги;Операция;Кол-во;Цена';
const pricesFrom = (...days) => [
  'code,date,price',
  ...days.map((day) => `SiZ6,2026-11-${day},80100`),
];

test('a settlement price wins over another price beside it', async () => {
  const p = ['Дата;Код инструмента;Цена;Расчетная цена', '18.11.2026;SiZ6;80050;80100'];
  expect((await bookOf({ t, p })).settlementPrices).toMatchObject([{ price: '80100' }]);
});

test.each([
  [
    'positions with their entry price',
    ['Дата;Счет;Код инструмента;Кол-во;Цена;Расчетная цена', '16.11.2026;A;SiZ6;-3;79000;80100'],
    'TABLE_PRICE_AND_SETTLEMENT_PRICE x 1',
  ],
  ['stop orders', [`${QUIK};Стоп-цена`, `${fill('10:00:00')};79000`], 'TABLE_OF_ORDERS x 1'],
  [
    "the market's trades",
    ['Время;Бумага;Операция;Кол-во;Цена;Открытый интерес', '10:00:00;SiZ6;Купля;1;80000;500'],
    'TABLE_OF_MARKET_TRADES x 1',
  ],
  [
    "QUIK's positions",
    ['Торговый счет;Код инструмента;Вход. чист. поз.;Тек. чист. поз.', 'A;SiZ6;1;2'],
    'TABLE_OF_CURRENT_POSITIONS x 1',
  ],
  [
    'a cancelled trade',
    [`${QUIK};Статус`, `${fill('10:00:00')};Исполнена`, `${fill('11:00:00')};Отменена`],
    'TRADE_MARKED_CANCELLED x 3',
  ],
])('%s are not taken for trades', async (_, x, notice) => {
  const result = await read({ x }, { account: 'A', date: '2026-11-18' });
  expect([result.ok, ...noticesOf(result)]).toEqual([false, notice]);
});

test.each([
  [
    'one trade under two spellings',
    { t, u: [TRADES, 'A,2026-11-18,Si-12.26,3,80000', 'A,2026-11-18,SiZ6,1,80001'] },
    ['ROWS_OVERLAP u 2'],
  ],
  [
    'one table under two spellings',
    { t, u: [TRADES, 'A,2026-11-18,Si-12.26,3,80000'] },
    ['TABLE_REPEATED u'],
  ],
  [
    'two copies pasted into one file',
    { q: [QUIK, fill('10:00:00'), QUIK, fill('10:00:00'), fill('11:00:00')] },
    ['ROWS_OVERLAP q 4'],
  ],
  ['two fills of one order', { q: [QUIK, fill('10:00:00'), fill('10:00:00')] }, []],
  [
    "a journal's number beside the exchange's",
    {
      t: [`id,${t[0]}`, `1,${t[1]}`],
      q: [`Номер;${QUIK}`, `1925038650266717001;${fill('10:00:00')}`],
    },
    ['ROWS_OVERLAP q 2'],
  ],
  ['two journals', { t: [`id,${t[0]}`, `1,${t[1]}`], u: [`id,${t[0]}`, `2,${t[1]}`] }, []],
  [
    'undated positions, with earlier prices',
    { t, o: ['account,code,quantity', 'A,SiZ6,3'], p: pricesFrom(16, 17, 18) },
    ['POSITIONS_DATED_BY_FIRST_TRADE o'],
  ],
  [
    "undated positions, with the eve's price",
    { t, o: ['account,code,quantity', 'A,SiZ6,3'], p: pricesFrom(17, 18) },
    [],
  ],
  [
    'a client in the trades alone',
    { t: [`client,${t[0]}`, `C1,${t[1]}`], o: ['account,code,quantity', 'A,SiZ6,3'] },
    ['POSITIONS_LACK_CLIENT o'],
  ],
])('%s', async (_, files, notices) => {
  expect(noticesOf(await read(files))).toEqual(notices);
});

test('one date for two undated tables is doubted', async () => {
  const files = { a: [UNDATED, 'A;SiZ6;Купля;1;80000'], b: [UNDATED, 'A;SiZ6;Продажа;1;80100'] };
  expect(noticesOf(await read(files, { date: '2026-11-17' }))).toEqual([
    'ONE_DATE_FOR_SEVERAL_TABLES b',
  ]);
  expect(noticesOf(await read({ a: files.a }, { date: '2026-11-17' }))).toEqual([]);
});

test("positions that closed before the calendar's first trading day open it", async () => {
  const o = ['closingDate,account,code,quantity,settlementPrice', '01.01.2010,A,SiH0,2,30000'];
  expect(await bookOf({ o })).toMatchObject({ from: '2010-01-02', to: '2010-01-11' });
});
