import { clearBook } from 'kopeck/clearing';
import { unwrap } from 'kopeck/outcome';
import { bookOf, errorsOf, noticesOf, read, windows1251 } from '../testing/files';

const date = '2026-11-16';
const tradeIn = (code, price, day = date) =>
  `account,date,code,quantity,price\nA,${day},${code},1,${price}`;
const t = tradeIn('SiZ6', 80000);

/** Blocks are given as lines of cells with `|` between them, the header first. */
const tablesOf = (blocks) =>
  Object.entries(blocks).map(([name, lines]) => [name, ...lines.map((line) => line.split('|'))]);
const valueOf = (cell) => (/^[\d.]+$/.test(cell) ? cell : cell ? `"${cell}"` : 'null');
const listOf = (cells) => `[${cells.map(valueOf)}]`;

const ENVELOPES = {
  JSON: (blocks) =>
    `{${tablesOf(blocks).map(([name, columns, ...rows]) => `"${name}": {"columns": ${listOf(columns)}, "data": [${rows.map((row) => `\n${listOf(row)}`)}]}`)}}`,
  'extended JSON': (blocks) => {
    const bodies = tablesOf(blocks).map(
      ([name, columns, ...rows]) =>
        `"${name}": [${rows.map((row) => `\n{${row.map((cell, i) => `"${columns[i]}": ${valueOf(cell)}`)}}`)}]`,
    );
    return `[{"charsetinfo": {"name": "utf-8"}}, {${bodies}}]`;
  },
  XML: (blocks) => {
    const bodies = tablesOf(blocks).map(([name, columns, ...rows]) => {
      const tags = rows.map(
        (row) => `\n<row ${row.map((cell, i) => `${columns[i]}="${cell}"`).join(' ')} />`,
      );
      return `<data id="${name}"><rows>${tags.join('')}</rows></data>`;
    });
    return `<?xml version="1.0" encoding="UTF-8"?><document>${bodies.join('')}</document>`;
  },
  CSV: (blocks) =>
    windows1251(
      tablesOf(blocks)
        .map(([name, ...rows]) => `${name}\n\n${rows.map((row) => row.join(';')).join('\n')}\n\n`)
        .join(''),
    ),
};
const { JSON: json } = ENVELOPES;
const HISTORY = 'BOARDID|TRADEDATE|SECID|CLOSE|SETTLEPRICE|THEOR_PRICE';
const LISTING = 'SECID|SHORTNAME|SECNAME|LASTTRADEDATE|MINSTEP|STEPPRICE|ASSETCODE|UNDERLYINGTYPE';
const historyOf = (...prices) => json({ history: ['TRADEDATE|SECID|SETTLEPRICE', ...prices] });

describe.each(Object.entries(ENVELOPES))('in %s', (_, wrap) => {
  test('history gives SETTLEPRICE with all its digits, and counts rows that have none', async () => {
    const history = [
      HISTORY,
      `RFUD|${date}|SiZ6|1|123456789012.345678|3`,
      `RFUD|${date}|SiH7|1||3`,
    ];
    const { book, files } = unwrap(await read({ t, reply: wrap({ history }) }));
    expect(book.settlementPrices).toEqual([{ code: 'SiZ6', date, price: '123456789012.345678' }]);
    expect(files[1]).toMatchObject({
      format: 'ISS',
      leftOut: [{ reason: 'LEFT_OUT_NO_VALUE', rows: 1 }],
    });
  });

  test('a listing gives terms, and no running price', async () => {
    const securities = [
      LISTING,
      'SiZ6|Si-12.26|Фьючерс|2026-12-17|1|1.00000|Si|',
      'USDRUBF|USDRUBF|Вечный|2100-01-01|0.01|10|USDRUBTOM|',
    ];
    const marketdata = ['SECID|TRADEDATE|SETTLEPRICE', `SiZ6|${date}|80100`];
    const book = await bookOf({ t, reply: wrap({ securities, marketdata }) });
    const terms = { lastTradingDay: '2026-12-17', minStep: '1', stepValue: '1' };
    expect(book.terms).toEqual(['SiZ6', 'Si-12.26'].map((code) => ({ code, listed: true, terms })));
    expect(book.settlementPrices).toEqual([]);
  });

  test("rates are those of the day's main clearing", async () => {
    const securities = [
      'tradedate|secid|rate|clearing',
      `${date}|USD/RUB|80.1|tc`,
      `${date}|USD/RUB|80.2|mc`,
      `${date}|CNY/RUB|12.514|mc`,
      `${date}|USD/CAD|1.3|mc`,
      '2024-05-31|USD/RUB|90.3|vk',
      '2024-05-31|USD/RUB|90.4|pk',
    ];
    const { book, files } = unwrap(await read({ t, reply: wrap({ securities }) }));
    expect(book.usdRates).toEqual([
      { date, rate: '80.2' },
      { date: '2024-05-31', rate: '90.3' },
    ]);
    expect(book.rates).toEqual([{ currency: 'CNY', date, rate: '12.514' }]);
    expect(files[1].leftOut.map(({ rows }) => rows)).toEqual([2, 1]);
  });

  test('a missing page is warned of until it is given', async () => {
    const page = (index) =>
      wrap({
        history: [HISTORY, `RFUD|2026-11-1${6 + index}|SiZ6|1|2|3`],
        'history.cursor': ['INDEX|TOTAL|PAGESIZE', `${index}|2|1`],
      });
    const { warnings } = await read({ t, first: page(0) });
    expect(warnings).toMatchObject([{ message: expect.stringMatching(/^first: .*start=1/) }]);
    expect(noticesOf(await read({ t, second: page(1) }))).toEqual(['ISS_PAGE_MISSING second']);
    expect(noticesOf(await read({ t, second: page(1), first: page(0) }))).toEqual([]);
  });

  test('a problem names its line and column', async () => {
    const reply = wrap({
      history: [HISTORY, `RFUD|${date}|SiZ6|1|2|3`, `RFUD|${date}|SiH7|1|none|3`],
    });
    const line = wrap === ENVELOPES.CSV ? 5 : 3;
    expect(errorsOf(await read({ t, reply }))).toEqual([
      expect.stringContaining(`reply, line ${line}, column SETTLEPRICE:`),
    ]);
  });

  test('a reply with no block of use is refused', async () => {
    const reply = wrap({ aggregates: ['tradedate|secid|volume', `${date}|SBER|100`] });
    expect(noticesOf(await read({ t, reply }))).toEqual(['ISS_NO_USEFUL_BLOCK reply']);
  });
});

test.each(['JSON', 'XML'])('%s that is cut short is refused', async (name) => {
  const reply = ENVELOPES[name]({ history: [HISTORY, `RFUD|${date}|SiZ6|1|2|3`] }).slice(0, -12);
  expect(noticesOf(await read({ t, reply }))).toEqual(['ISS_REPLY_UNREADABLE reply']);
});

test('a block saved by pandas is read, and a full page of it is doubted', async () => {
  const rows = Array.from({ length: 100 }, (_, i) => `${i},${date},Si${70000 + i}BL6,322.0`);
  const result = await read({ t, saved: [',TRADEDATE,SECID,SETTLEPRICE', ...rows] });
  expect(unwrap(result).book.settlementPrices[0]).toEqual({
    code: 'Si70000BL6',
    date,
    price: '322',
  });
  expect(noticesOf(result)).toEqual(['ISS_PAGE_FULL saved']);
});

describe('once cleared', () => {
  const clear = async (files, options) => clearBook(await bookOf(files, options));
  const amountsOf = (result) => {
    const { obligations, futureMargins } = unwrap(result);
    return [...obligations, ...futureMargins].map(({ amount }) => amount);
  };

  test('spreads and perpetuals among the prices do no harm', async () => {
    const history = historyOf(`${date}|SiZ6SiH7|0`, `${date}|USDRUBF|80.1`, `${date}|SiZ6|80100`);
    const result = await clear({ t, history });
    expect([amountsOf(result), result.warnings]).toEqual([['100.00'], []]);
  });

  test('a short code that was used again has its year', async () => {
    const history = historyOf('2015-11-16|SiZ5_2015|66100');
    expect(amountsOf(await clear({ t: tradeIn('SiZ5', 66000, '2015-11-16'), history }))).toEqual([
      '100.00',
    ]);
  });

  test("an option ends at zero whatever its last price, and a future's row after its last day adds nothing", async () => {
    const history = historyOf(
      '2026-12-17|Si80000BL6|300',
      '2026-12-17|SiZ6|80300',
      '2026-12-18|SiZ6|80400',
    );
    const result = await clear({ t: tradeIn('Si80000BL6', 250, '2026-12-17'), history });
    expect(amountsOf(result)).toEqual(['-250.00', '300.00']);
  });

  test('STEPPRICE does not replace a step that is valued in dollars', async () => {
    const listing = json({ securities: [LISTING, 'RIZ6|RTS-12.26||2026-12-17|10|17.5|RTS|'] });
    const files = {
      t: tradeIn('RIZ6', 100000),
      listing,
      history: historyOf(`${date}|RIZ6|100010`),
      rates: `date,rate\n${date},80`,
    };
    expect(amountsOf(await clear(files))).toEqual(['16.00']); // one step of 0.2 USD
  });

  test("an unknown asset takes the listing's long code and step, with a warning", async () => {
    const listing = json({
      securities: [
        LISTING,
        'QQZ6|NEWA-12.26||2026-12-17|0.5|2|NEWA|',
        'QQ100BL6|NEWA-12.26M161226CA100||2026-12-16|0.5|2|NEWA|F',
      ],
    });
    const history = historyOf(`${date}|QQZ6|103`, `${date}|QQ100BL6|6`);
    const result = await clear({
      t: `${tradeIn('QQZ6', 100)}\nA,${date},QQ100BL6,1,5`,
      listing,
      history,
    });
    expect(amountsOf(result)).toEqual(['4.00', '12.00']);
    expect(result.warnings.map(({ code }) => code)).toContain('RULE_ASSUMED');
  });

  test("an option on a share is not taken for one on its ASSETCODE's future", async () => {
    const listing = json({
      securities: [LISTING, 'SR300CL6|SBERP161226CE300||2026-12-16|0.01|0.01|SBRF|S'],
    });
    const { obligations } = unwrap(await clear({ t: tradeIn('SR300CL6', '7.5'), listing }));
    expect(obligations).toMatchObject([
      { kind: 'PREMIUM', amount: '-7.50', contract: { code: 'SBERP161226CE300' } },
    ]);
  });

  test("a listing dates a short code, and joins it to its long code's prices", async () => {
    const listing = json({
      securities: [LISTING, 'BR80BL6|BR-1.27M221226CA80||2026-12-22|0.01|8.1|BR|F'],
    });
    const files = {
      t: tradeIn('BR80BL6', 2),
      listing,
      history: historyOf(`${date}|BR-1.27M221226CA80|2.5`),
      rates: `date,rate\n${date},80`,
    };
    const result = await clear(files);
    expect([amountsOf(result), result.warnings]).toEqual([['400.00'], []]); // 50 steps of 0.1 USD
  });
});
