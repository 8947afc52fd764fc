// The sentences are tested in the libs. These tests are of how the API hands them over.
import { useServer } from '../testing/client';
import { EXECUTORS, RTS_DAY } from '../testing/operations';

const RTS = 'series(input: { asset: "RTS", from: "2026-12-17", to: "2026-12-17" })';

describe.each(EXECUTORS)('under %s', (executor) => {
  const { send } = useServer({ executor });

  test('a board pairs calls and puts, and a bad one spares its siblings', async () => {
    const { data, errors } = await send(`query ($language: Language) { ${RTS} { series {
      good: chain(strikes: { from: 100000, to: 102500, step: 2500 }) { rows { strike call { shortCode } put { shortCode } } }
      bad: chain(strikes: { from: 0.5, to: 3000, step: 1 }) {
        rows { strike }
        errors { code path reason details { name value } en: message(language: $language) ru: message(language: RU) }
      }
    } } }`);
    expect(errors).toBeUndefined();
    const [{ good, bad }] = data.series.series;
    expect(good.rows).toEqual([
      { strike: '100000', call: { shortCode: 'RI100000BL6' }, put: { shortCode: 'RI100000BX6' } },
      { strike: '102500', call: { shortCode: 'RI102500BL6' }, put: { shortCode: 'RI102500BX6' } },
    ]);
    expect(bad).toEqual({
      rows: [],
      errors: [
        {
          code: 'LIMIT_EXCEEDED',
          path: ['strikes', 'step'],
          reason: 'TOO_MANY_STRIKES',
          details: [
            { name: 'count', value: '3000' },
            { name: 'limit', value: '2000' },
          ],
          en: expect.stringContaining('The range has 3000 strikes'),
          ru: expect.stringContaining('Число страйков в диапазоне — 3000'),
        },
      ],
    });
  });

  test('a warning has its place, its values and its Russian, and spellings share an identity', async () => {
    const { data } =
      await send(`{ decodeAll(codes: ["RTS-12.26M171226CA110000", "ri110000bl6"], asOf: "2026-10-01") {
      contract { identity }
      warnings { path reason details { value } message(language: RU) }
    } }`);
    const [long, short] = data.decodeAll;
    expect(short.contract.identity).toBe(long.contract.identity);
    expect(short.warnings).toEqual([
      {
        path: ['codes', '1'],
        reason: expect.not.stringMatching('OWN_TEXT'),
        details: expect.arrayContaining([{ value: 'RI110000BL6' }]),
        message: expect.stringMatching(/[а-я]/),
      },
    ]);
  });

  test('a midday margin is told from the evening one, and every step is worded', async () => {
    const dayClearing = { settlementPrice: '1450', usdRate: '80' };
    const { data } = await send(
      `mutation ($input: VariationMarginInput!) { computeVariationMargin(input: $input) {
        obligations { clearing amount steps { reason label(language: RU) } }
      } }`,
      { input: { ...RTS_DAY, date: '2026-03-20', dayClearing } },
    );
    const { obligations } = data.computeVariationMargin;
    expect(obligations).toMatchObject([
      { clearing: 'MIDDAY', amount: '240.00' },
      { clearing: 'EVENING', amount: '240.00' },
    ]);
    for (const { reason, label } of obligations.flatMap(({ steps }) => steps)) {
      expect(reason).not.toBe('OWN_TEXT');
      expect(label).toMatch(/[а-я]/);
    }
  });

  test('the specifications come in Russian', async () => {
    const { data } = await send(
      '{ specifications(language: RU) { name formulas { name } parameters { description } } }',
    );
    const texts = data.specifications.flatMap(({ name, formulas, parameters }) => [
      name,
      ...formulas.map((formula) => formula.name),
      ...parameters.map(({ description }) => description),
    ]);
    expect(texts).not.toEqual([]);
    expect(texts.filter((text) => !/[а-я]/.test(text))).toEqual([]);
  });

  test("a reconciliation's problems point into the book or the reported rows", async () => {
    const { data } = await send(`mutation { reconcile(input: {
      book: { from: "2026-11-16", to: "2026-11-16", trades: [{ account: "A", code: "SiZ6", date: "2026-11-16", quantity: 1, price: "dear" }]
        settlementPrices: [{ code: "SiZ6", date: "2026-11-16", price: 80000 }] }
      reported: [{ account: "A", date: "2026-11-16", amount: "much" }]
    }) { matched differences { date } errors { path } } }`);
    expect(data.reconcile).toEqual({
      matched: 0,
      differences: [],
      errors: [
        { path: ['input', 'book', 'trades', '0', 'price'] },
        { path: ['input', 'reported', '0', 'amount'] },
      ],
    });
  });
});
