import { unwrap } from 'kopeck/outcome';
import { bookOf, named, noticesOf, read, windows1251 } from '../testing/files';
import { readFiles } from '../read-files';

const FILL_INS = { account: 'A', date: '2021-03-04' };
const tradesOf = async (t) => (await bookOf({ t }, FILL_INS)).trades;

describe('a copied table', () => {
  const COPIED = [
    '\tЦена\tКол-во\tОперация\tВремя\tИнструмент',
    '7\t74 120\t4\tПродажа\t9:05:01\tSiH1 [ФОРТС фьючерсы]',
  ];

  test('asks for its account and its date', async () => {
    expect(noticesOf(await read({ t: COPIED }))).toEqual([
      'ACCOUNT_NOT_GIVEN t 1',
      'TRADE_DATE_NOT_GIVEN t 1',
    ]);
  });

  test('is read when they are given', async () => {
    expect(await tradesOf(COPIED)).toEqual([
      { ...FILL_INS, code: 'SiH1', quantity: -4, price: '74120' },
    ]);
  });

  test("takes its own before the call's", async () => {
    const files = named({ t: COPIED }).map((file) => ({
      ...file,
      account: 'B',
      date: '05.03.2021',
    }));
    const { trades } = unwrap(await readFiles(files, FILL_INS)).book;
    expect(trades).toMatchObject([{ account: 'B', date: '2021-03-05' }]);
  });

  test('refuses a date that is none', async () => {
    const { errors } = await read({ t: COPIED }, { account: 'A', date: '31.02.2021' });
    expect(errors).toMatchObject([{ path: ['date'] }]);
  });
});

test('a fill-in does not replace a column', async () => {
  const t = 'Счет;Код клиента;Дата;Бумага;Кол-во;Цена\nB;007;05.03.2021;SiH1;-1;74000';
  expect(await tradesOf(t)).toMatchObject([{ account: 'B', client: '007', date: '2021-03-05' }]);
});

test.each(['Код инструмента', 'Код бумаги', 'Код контракта'])(
  '%s wins over a name',
  async (header) => {
    const t = `Инструмент;${header};Кол-во;Цена;Объем\nДоллар, март;SiH1;-1;74000;74000`;
    const { book, files } = unwrap(await read({ t }, FILL_INS));
    expect(book.trades).toMatchObject([{ code: 'SiH1' }]);
    expect(files).toMatchObject([{ format: 'RUSSIAN', unusedColumns: ['Инструмент', 'Объем'] }]);
  },
);

test('each word for a side gives its sign', async () => {
  const sides = ['Купля', 'ПОКУПКА', 'B', 'buy', 'Продажа', 'S', 'Sell'];
  const trades = await tradesOf([
    'Бумага;Вид сделки;Количество;Цена',
    ...sides.map((side) => `SiH1;${side};2;74000`),
  ]);
  expect(trades.map(({ quantity }) => quantity)).toEqual([2, 2, 2, 2, -2, -2, -2]);
});

test.each([
  ['Бумага;Направление;Кол-во;Цена\nSiH1;Продажа;1;74000', 'SIDES_NOT_FOUND t 1'],
  ['Бумага;Кол-во;Цена\nSiH1;1;74000', 'SIDES_ALL_PURCHASES t 1'],
  ['Бумага;Операцыя;Кол-во;Цена\nSiH1;Продажа;1;74000', 'COLUMN_MISSPELT t 1 2'],
  ['Бумага;Операция;Кол-во;Цена;Остаток;Состояние', 'TABLE_OF_ORDERS t 1'],
  [
    '801,13:28:23,SiH1,74000,5,Купля,0,,Y1,B\n802,13:28:24,SiH1,74001,2,Продажа,0,,Y1,S',
    'TABLE_NO_HEADER t 1',
  ],
])('%j is not taken in silence', async (t, notice) => {
  expect(noticesOf(await read({ t }, FILL_INS))).toEqual([notice]);
});

describe('a table saved with bare decimal commas', () => {
  test('is read where the columns leave one way', async () => {
    const rows = [
      'Бумага,Цена,Кол-во,Операция,Объем,',
      'BRJ1,66,52,5,Продажа,24500,10,',
      'NGH1,2,512,1,Купля,18600,',
      'SiH1,74000,3,Купля,222000,00,',
    ];
    expect(await tradesOf(windows1251(rows.join('\r\n')))).toMatchObject([
      { price: '66.52', quantity: -5 },
      { price: '2.512', quantity: 1 },
      { price: '74000', quantity: 3 },
    ]);
  });

  test('is refused where they leave two', async () => {
    const t = ['Бумага,Операция,Цена,Кол-во,Объем,', 'BRJ1,Купля,66,52,5,24500,'];
    expect(noticesOf(await read({ t }, FILL_INS))).toEqual(['ROW_COMMAS_AMBIGUOUS t 2']);
  });
});

test.each([
  [
    [
      'Бумага;Код класса;Кол-во;Цена',
      'SiH1;SPBFUT;-1;74000',
      'SBER;TQBR;1;270',
      'USD000UTSTOM;CETS;1;74',
    ],
  ],
  [
    [
      'Бумага;Кол-во;Цена',
      'SiH1 [FORTS];-1;74000',
      'Сбербанк [МБ ФР: Т+ Акции];1;270',
      'SBER [TQBR];1;270',
    ],
  ],
])('shares and currency are left out and counted: %#', async (t) => {
  const { files } = unwrap(await read({ t }, FILL_INS));
  expect(files).toMatchObject([
    { rows: 1, leftOut: [{ reason: 'LEFT_OUT_OTHER_CLASS', rows: 2 }] },
  ]);
});

// 5 March 2021 is a Friday, and the Monday after it is a holiday.
test.each(
  [
    ['Дата сделки;Время', '04.03.2021;18:59:59', '2021-03-04'],
    ['Дата сделки;Время', '04.03.2021;19:00:00', '2021-03-05'],
    ['Дата;Время сделки', '05.03.2021;23:49', '2021-03-09'],
    ['Дата и время заключения сделки', '04.03.2021 19:05:00', '2021-03-05'],
    ['Дата сделки;Время', '20.03.2026;19:05:00', '2026-03-23'],
    ['Дата сделки;Время', '23.03.2026;19:05:00', '2026-03-23'],
    ['date;time', '2021-03-04;19:05:00', '2021-03-04'],
    ['date', '2021-03-04T19:05:00', '2021-03-05'],
    ['Время', '19:05:00', '2021-03-04'],
    ['Дата торгов;Время', '04.03.2021;18:00:00', '2021-03-04'],
    [
      'Дата сделки;Дата торгов;Время',
      '04.03.2021;05.03.2021;19:05:00',
      '2021-03-05',
      'Дата торгов',
    ],
    [
      'Дата торгов;Дата и время заключения сделки',
      '04.03.2021;04.03.2021 19:05:00',
      '2021-03-04',
      'Дата торгов',
    ],
  ].map(([header, cells, date, doubted]) => ({ header, cells, date, doubted })),
)('$header of $cells is the trading day $date', async ({ header, cells, date, doubted }) => {
  const result = await read(
    { t: [`Бумага;Кол-во;Цена;${header}`, `SiH1;-1;74000;${cells}`] },
    FILL_INS,
  );
  expect(unwrap(result).book.trades).toMatchObject([{ date }]);
  expect(noticesOf(result)).toEqual(doubted ? [`EVENING_TRADE_DAY_ASSUMED t 2 ${doubted}`] : []);
});

test.each(['1,92504E+18', '1925038650266710000', '1.925038650266717e+18'])(
  'the number %s is dropped, and both its trades are kept',
  async (id) => {
    const row = `${id};SiH1;-1;74000`;
    const result = await read({ t: ['Номер;Бумага;Кол-во;Цена', row, row] }, FILL_INS);
    expect(unwrap(result).book.trades.map((trade) => trade.id)).toEqual([undefined, undefined]);
    expect(noticesOf(result)).toEqual(['TRADE_NUMBERS_DAMAGED t 2 Номер']);
  },
);

test('a real number may end in zeros', async () => {
  const ids = ['1925038650266710000', '1925038650266710001'];
  const trades = await tradesOf([
    'Номер;Бумага;Кол-во;Цена',
    ...ids.map((id) => `${id};SiH1;-1;74000`),
  ]);
  expect(trades.map(({ id }) => id)).toEqual(ids);
});

test('the option board is a listing, and its lot is not Lot_Coeff', async () => {
  const board = [
    ';Код инструмента;Погашение;Баз.актив;Страйк;Шаг цены;Код класса;Лот',
    'SiH1 [FORTS];SiH1;18.03.2021;Si;;1;SPBFUT;1000',
    'Si74000BC1 CALL [FORTS];Si74000BC1;18.03.2021;SiH1;74000;1;SPBOPT;1',
    'Si75000BC1 CALL [FORTS];Si75000BC1;18.03.2021;SiH1;75000;1;SPBOPT;1',
  ];
  const { terms } = await bookOf({ board, t: 'code,quantity,price\nSi74000BC1,1,500' }, FILL_INS);
  const listed = { lastTradingDay: '2021-03-18', minStep: '1' };
  expect(terms).toEqual([
    { code: 'SiH1', listed: true, terms: listed },
    { code: 'Si74000BC1', listed: true, terms: { ...listed, underlying: 'Si-3.21' } },
  ]);
});
