import { parse } from 'graphql';
import { useServer } from '../testing/client';
import { TABS } from './tabs';

const { send } = useServer();

const operationOf = (tab) => parse(tab).definitions[0];
const fieldOf = (tab) => operationOf(tab).selectionSet.selections[0].name.value;

/** Runs a tab by its title, or the first of a root field, after an edit that its comment suggests. */
async function run(name, [before, after] = ['', '']) {
  const tab = TABS.find((each) => [operationOf(each).name.value, fieldOf(each)].includes(name));
  expect(tab).toContain(before);
  const { data, ...rest } = await send(tab.replace(before, after));
  expect(rest).toEqual({ status: 200 });
  return data[fieldOf(tab)];
}

const CLEAN = { errors: [], warnings: [] };

/**
 * A Brent price's worth in kopecks, in whole numbers. One step of a cent is worth ten cents, so k
 * is ten times the rate. The rate is given in ten-thousandths of a rouble.
 */
const worth = (cents, rate) => (BigInt(cents) * 10n * BigInt(rate) + 5000n) / 10_000n;
const margin = (quantity, from, to, rate) =>
  BigInt(quantity) * (worth(to, rate) - worth(from, rate));
const roubles = (kopecks) => String(kopecks).replace(/\d\d$/, '.$&');

const [FRIDAY, MONDAY, TUESDAY, WEDNESDAY] = [80_1234, 80_5000, 79_9876, 80_2500];
const THREE_FUTURES = {
  future: 'BR-12.26',
  quantity: 3,
  price: '75',
  value: { amount: roubles(margin(3, 7500, 7580, WEDNESDAY)) },
};

test('every root field has a tab', async () => {
  const { data } = await send(
    '{ __schema { queryType { fields { name } } mutationType { fields { name } } } }',
  );
  const fields = Object.values(data.__schema).flatMap((type) => type.fields.map((f) => f.name));
  expect(new Set(TABS.map(fieldOf))).toEqual(new Set(fields));
});

test('every tab opens with a comment and has a name of its own', () => {
  expect(TABS.filter((tab) => !tab.startsWith('# '))).toEqual([]);
  expect(new Set(TABS.map((tab) => operationOf(tab).name.value)).size).toBe(TABS.length);
});

test('decode reads a short code, in both languages', async () => {
  const result = await run('decode');
  // J is October, and D its fourth Thursday: the 1st, 8th, 15th and 22nd.
  expect(result).toMatchObject({
    ...CLEAN,
    contract: {
      english: expect.stringMatching(/call.*RTS-12\.26/i),
      russian: expect.stringMatching(/опцион.*RTS-12\.26/i),
      longCode: 'RTS-12.26M221026CA90000',
      expiry: { date: '2026-10-22', basis: 'RULE' },
    },
  });
  expect(result.contract.segments.map(({ text }) => text).join(' ')).toBe('RI 90000 B J 6 D');
});

test('decodeAll tidies the third code and refuses only the last', async () => {
  expect(await run('decodeAll')).toMatchObject([
    { errors: [], contract: { family: 'IUSD2', strike: '0' } },
    { errors: [], contract: { family: 'MOEX_RTS', type: 'PUT', expiry: { date: '2012-06-15' } } },
    { warnings: [{ code: 'INPUT_NORMALIZED' }], contract: { code: 'SBERP161226CE300' } },
    { errors: [{ code: 'INVALID_CODE', path: ['codes', '3'] }], contract: null },
  ]);
});

test("decodeFuture finds December's third Thursday, and refuses a perpetual", async () => {
  expect(await run('decodeFuture')).toMatchObject({
    ...CLEAN,
    future: { code: 'Si-12.26', expiry: { date: '2026-12-17' }, terms: { stepValue: '1' } },
  });
  expect(await run('decodeFuture', ['"SiZ6"', '"USDRUBF"'])).toMatchObject({
    errors: [{ code: 'NOT_ALLOWED' }],
  });
});

test("encode writes December's put, and needs the long format for another day", async () => {
  expect(await run('encode')).toMatchObject({
    ...CLEAN,
    contract: { code: 'RI110000BX6', longCode: 'RTS-12.26M171226PA110000' },
  });
  expect((await run('encode', ['2026-12-17', '2026-12-15'])).contract).toBeNull();
});

test('series gives three Thursdays with three calls each', async () => {
  const thursday = (day, week, cycle) => ({
    cycle,
    expiry: { date: `2026-12-${day}` },
    options: [110_000, 112_500, 115_000].map((strike) => ({
      shortCode: `RI${strike}BL6${week}`,
      longCode: `RTS-12.26M${day}1226CA${strike}`,
    })),
  });
  expect(await run('series')).toMatchObject({
    ...CLEAN,
    series: [
      thursday('03', 'A', 'WEEKLY'),
      thursday('10', 'B', 'WEEKLY'),
      thursday('17', '', 'QUARTERLY'),
    ],
  });
});

test('Chain pairs three strikes, and keeps the series when its step is zero', async () => {
  const rows = ['110000', '112500', '115000'].map((strike) => ({
    strike,
    call: { shortCode: `RI${strike}BL6` },
    put: { shortCode: `RI${strike}BX6` },
  }));
  expect(await run('Chain')).toMatchObject({ ...CLEAN, series: [{ chain: { rows, errors: [] } }] });
  expect((await run('Chain', ['step: 2500', 'step: 0'])).series).toMatchObject([
    { underlying: 'RTS-12.26', chain: { rows: [], errors: [{ path: ['strikes', 'step'] }] } },
  ]);
});

test('calendar is closed from Russia Day to Sunday', async () => {
  const { days } = await run('calendar');
  expect(days.map(({ isTradingDay }) => isTradingDay)).toEqual([true, false, false, false, true]);
});

test('assets gives the terms of Brent and gas', async () => {
  const terms = (minStep) => ({ minStep, stepValue: '0.1', stepValueCurrency: 'USD' });
  expect(await run('assets')).toMatchObject([
    { code: 'BR', terms: terms('0.01') },
    { code: 'NG', terms: terms('0.001') },
  ]);
});

test('specifications describes every family', async () => {
  const { data } = await send('{ __type(name: "Family") { enumValues { name } } }');
  expect((await run('specifications')).map(({ family }) => family).sort()).toEqual(
    data.__type.enumValues.map(({ name }) => name).sort(),
  );
});

test('computePremium charges ten times 12.35 on Monday', async () => {
  expect(await run('computePremium')).toMatchObject({
    ...CLEAN,
    value: { amount: '12.35', currency: 'RUB' },
    obligations: [{ kind: 'PREMIUM', amount: '-123.50', dueDate: '2026-11-23' }],
  });
});

test("computeVariationMargin gives the book's first day", async () => {
  expect(await run('computeVariationMargin')).toMatchObject({
    ...CLEAN,
    obligations: [{ amount: roubles(margin(4, 110, 118, FRIDAY)), dueDate: '2026-11-23' }],
  });
});

test("computeExercise gives the book's last day, with its working", async () => {
  const amount = roubles(margin(3, 95, 0, WEDNESDAY));
  const result = await run('computeExercise');
  expect(result).toMatchObject({
    ...CLEAN,
    moneyness: 'IN_THE_MONEY',
    exercised: 3,
    lapsed: 0,
    obligations: [{ kind: 'VARIATION_MARGIN', amount, dueDate: '2026-11-26' }],
    deliveries: [THREE_FUTURES],
  });
  expect(result.obligations[0].steps.at(-1).value).toBe(amount);
});

test.each([
  ['at the money', ['"75.80"', '"75"']],
  ['with one refused', ['quantity: 3', 'quantity: 3, refused: 1']],
])('computeExercise %s exercises two of the three', async (_, edit) => {
  expect(await run('computeExercise', edit)).toMatchObject({ exercised: 2, lapsed: 1 });
});

test('clearBook walks the book from purchase to expiry', async () => {
  const days = [
    ['2026-11-20', '2026-11-23', margin(4, 110, 118, FRIDAY)],
    ['2026-11-23', '2026-11-24', margin(4, 118, 131, MONDAY) + margin(-1, 135, 131, MONDAY)],
    ['2026-11-24', '2026-11-25', margin(3, 131, 95, TUESDAY)],
    ['2026-11-25', '2026-11-26', margin(3, 95, 0, WEDNESDAY)],
  ];
  expect(await run('clearBook')).toMatchObject({
    ...CLEAN,
    obligations: days.map(([date, , kopecks]) => ({ date, amount: roubles(kopecks) })),
    totals: days.map(([, dueDate, kopecks]) => ({ dueDate, amount: roubles(kopecks) })),
    deliveries: [THREE_FUTURES],
    positions: [],
  });
});

test('clearBook asks for a rate that is deleted', async () => {
  expect(await run('clearBook', ['{ date: "2026-11-23", rate: "80.5" }', ''])).toMatchObject({
    errors: [{ code: 'MISSING_RATE', message: expect.stringContaining('2026-11-23') }],
    obligations: [],
  });
});

test('Hedge ends flat, and with an open hedge if deliveries are not margined', async () => {
  const amounts = (...values) => values.map((value) => ({ amount: `${value}.00` }));
  expect(await run('Hedge')).toMatchObject({
    errors: [],
    obligations: amounts(2 * (720 - 650), 2 * (0 - 720)),
    futureMargins: amounts(-2 * 100, -2 * 300 + 2 * 900),
    // In all, two futures sold 500 above the strike, less two premiums of 650.
    totals: amounts(-60, -240),
    positions: [],
  });
  expect(await run('Hedge', ['marginDeliveries: true', 'marginDeliveries: false'])).toMatchObject({
    deliveries: [{ future: 'Si-12.26', quantity: 2, price: '80000' }],
    positions: [{ code: 'Si-12.26', quantity: -2 }],
  });
});

test('reconcile finds the missing trade and the stale rate', async () => {
  expect(await run('reconcile')).toMatchObject({
    ...CLEAN,
    matched: 1,
    differences: [
      { reported: roubles(margin(4, 118, 131, MONDAY)), causes: [{ kind: 'TRADE' }] },
      { reported: roubles(margin(3, 131, 95, MONDAY)), causes: [{ kind: 'RATE' }] },
    ],
  });
});
