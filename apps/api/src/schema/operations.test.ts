// The rules are tested in the libs. These tests are of what the API adds: paths, defaults, scalars.
import { useServer } from '../testing/client';
import { bookQuery, DECODE, EXECUTORS, MARGIN, PROBLEMS, RTS_DAY } from '../testing/operations';
import { todayInMoscow } from './context';

describe.each(EXECUTORS)('under %s', (executor) => {
  const { send } = useServer({ executor });
  const answer = async (query, variables?) => {
    const { status, data, errors } = await send(query, variables);
    expect({ status, errors }).toEqual({ status: 200, errors: undefined });
    return Object.values(data)[0];
  };

  test('a one-digit year is placed near today, unless a date is given', async () => {
    const year = Number(todayInMoscow().slice(0, 4));
    const code = `RI100000BF${year % 10}`;
    expect((await answer(DECODE, { code })).contract.expiry.date).toMatch(`${year}-06-`);
    expect(
      (await answer(DECODE, { code: 'RI100000BF8', asOf: '01.03.2018' })).contract.expiry.date,
    ).toBe('2018-06-21');

    const exercise = `mutation ($code: String!, $date: Date) {
      computeExercise(input: { code: $code, date: $date, quantity: 1, underlyingPrice: 1, referencePrice: 10, usdRate: 80 }) { obligations { date } }
    }`;
    expect((await answer(exercise, { code })).obligations[0].date).toMatch(`${year}-06-`);
    expect(
      (await answer(exercise, { code: 'RI100000BF8', date: '2018-06-21' })).obligations,
    ).toEqual([{ date: '2018-06-21' }]);
  });

  test('a given last trading day settles the decade of an exercise', async () => {
    const { deliveries } = await answer(`mutation { computeExercise(input: {
      code: "RI100000BL9", quantity: 1, underlyingPrice: 110000, referencePrice: 10, usdRate: 80, terms: { lastTradingDay: "2019-12-19" }
    }) { deliveries { future } } }`);
    expect(deliveries).toEqual([{ future: 'RTS-12.19' }]);
  });

  test('one bad code among many fails alone, at its index', async () => {
    const results = await answer(
      `{ decodeAll(codes: ["SBERP170523CE130", "__proto__", "constructor"]) { contract { asset } ${PROBLEMS} } }`,
    );
    expect(results).toEqual([
      { contract: { asset: 'SBER' }, errors: [], warnings: [] },
      { contract: null, errors: [{ code: 'INVALID_CODE', path: ['codes', '1'] }], warnings: [] },
      { contract: null, errors: [{ code: 'INVALID_CODE', path: ['codes', '2'] }], warnings: [] },
    ]);
  });

  test('texts come in English unless Russian is asked for', async () => {
    const { contract } =
      await answer(`query ($language: Language) { decode(code: "SBERP170523PE130") {
      contract { en: description(language: $language) ru: description(language: RU) segments { text meaning(language: RU) } }
    } }`);
    expect(contract.en).toContain('17 May 2023');
    expect(contract.ru).toContain('17 мая 2023');
    expect(contract.segments).toContainEqual({ text: 'P', meaning: 'Пут' });
  });

  test('all problems come at once, with paths from the argument, and no amount', async () => {
    const input = {
      ...RTS_DAY,
      date: '03/04/2026',
      quantity: 0,
      referencePrice: '1,234',
      usdRate: null,
    };
    const { obligations, errors } = await answer(MARGIN, { input });
    expect(obligations).toEqual([]);
    expect(errors).toEqual([
      { code: 'INVALID_INPUT', path: ['input', 'date'] },
      { code: 'INVALID_INPUT', path: ['input', 'quantity'] },
      { code: 'INVALID_INPUT', path: ['input', 'referencePrice'] },
      { code: 'MISSING_RATE', path: ['input', 'usdRate'] },
    ]);
  });

  test('decimals come as text in any usual spelling, or as short JSON numbers', async () => {
    const input = {
      ...RTS_DAY,
      referencePrice: 1400,
      settlementPrice: '1 500,00',
      date: '01.12.2026',
    };
    expect((await answer(MARGIN, { input })).obligations).toEqual([
      { amount: '480.00', dueDate: '2026-12-02' },
    ]);
    expect((await answer(MARGIN, { input: { ...RTS_DAY, usdRate: 0.1 + 0.2 } })).errors).toEqual([
      { code: 'INVALID_INPUT', path: ['input', 'usdRate'] },
    ]);
  });

  test('a number in the query is read from its digits', async () => {
    // As a double this price is 10000000000.005, which would round up.
    const { value } = await answer(`mutation { computePremium(input: {
      code: "UR200000I5JH", date: "2025-09-26", quantity: 1, price: 10000000000.004999999999, terms: { minStep: 1, stepValue: 1 }
    }) { value { amount currency } } }`);
    expect(value).toEqual({ amount: '10000000000.00', currency: 'RUB' });
  });

  test("a book's lists default to empty, and any name is an account", async () => {
    const trade = { code: RTS_DAY.code, date: RTS_DAY.date, price: '1400' };
    const input = {
      from: RTS_DAY.date,
      to: RTS_DAY.date,
      trades: [
        { ...trade, account: 'constructor', quantity: 3 },
        { ...trade, account: '__proto__', client: 'toString', quantity: -3 },
      ],
      settlementPrices: [{ ...trade, price: '1500' }],
      usdRates: [{ date: RTS_DAY.date, rate: '80' }],
    };
    const book = await answer(
      bookQuery('totals { account client amount } obligations { steps { value } }'),
      { input },
    );
    expect(book.totals).toEqual([
      { account: '__proto__', client: 'toString', amount: '-480.00' },
      { account: 'constructor', client: null, amount: '480.00' },
    ]);
    expect(book.obligations[1].steps.map(({ value }) => value)).toEqual([
      '16',
      '1.60000',
      '160.00',
      '480.00',
    ]);

    input.trades[1].price = 'cheap';
    expect(
      await answer(bookQuery('totals { amount } positions { code }'), { input }),
    ).toMatchObject({
      totals: [],
      positions: [],
      errors: [{ code: 'INVALID_INPUT', path: ['input', 'trades', '1', 'price'] }],
    });
  });

  test('a chain needs strikes, but for a zero-strike family', async () => {
    const chain = (asset) =>
      `{ series(input: { asset: "${asset}", from: "2025-09-18", to: "2025-09-18" }) { series { options { code } } } }`;
    expect((await answer(chain('UR2'))).series).toEqual([{ options: [{ code: 'UR200000I5HK' }] }]);
    expect((await send(chain('RTS'))).errors).toMatchObject([
      { message: expect.stringContaining('needs strikes'), extensions: { code: 'INVALID_INPUT' } },
    ]);
  });

  test('the calendar, the assets and the specifications are served', async () => {
    expect(
      (
        await answer(
          '{ calendar(from: "2026-12-30", to: "2027-01-01") { days { isTradingDay isProjected } } }',
        )
      ).days,
    ).toEqual([
      { isTradingDay: true, isProjected: false },
      { isTradingDay: false, isProjected: false },
      { isTradingDay: false, isProjected: true },
    ]);
    expect(await answer('{ assets(family: MOEX_ENERGY) { code terms { minStep } } }')).toEqual([
      { code: 'BR', terms: { minStep: '0.01' } },
      { code: 'NG', terms: { minStep: '0.001' } },
    ]);
    expect(await answer('{ specifications { family parameters { name } } }')).toContainEqual({
      family: 'MOEX_PREMIUM',
      parameters: [{ name: 'minStep' }, { name: 'stepValue' }, { name: 'lotCoeff' }],
    });
  });
});
