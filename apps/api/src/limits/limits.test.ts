import { useServer } from '../testing/client';
import { bookQuery, DECODE, EXECUTORS, MARGIN, RTS_DAY, times } from '../testing/operations';

const DECODE_ALL = 'query ($codes: [String!]!) { decodeAll(codes: $codes) { contract { code } } }';
const codes = (count) => times(count, (strike) => `SBERP170523CE${strike}`);
const chain = (to, strikes) =>
  `{ series(input: { asset: "RTS", from: "2017-01-01", to: "${to}" }) { series { options(strikes: { from: 1, to: ${strikes}, step: 1 }) { code } } } }`;

/** Each account holds one contract for the period, with no prices: only its size matters. */
const idleBook = (accounts) => ({
  from: '2026-01-01',
  to: '2026-12-31',
  positions: times(accounts, (index) => ({
    account: `A${index}`,
    code: RTS_DAY.code,
    quantity: 1,
  })),
});

describe.each(EXECUTORS)('under %s', (executor) => {
  const { send } = useServer({ executor });

  test.each([
    ['codes in one call', DECODE_ALL, { codes: codes(10_001) }],
    ['aliases', `{ ${times(201, (n) => `a${n}: __typename`).join(' ')} }`],
    ['query tokens', `{ decodeAll(codes: [${'"" '.repeat(50_000)}]) { errors { code } } }`],
    ['characters of query', `{ __typename } # ${'x'.repeat(1_000_000)}`],
    ['characters in a name', `{ ${'x'.repeat(201)} }`],
    ['levels of depth', `{ decode(code: ${'['.repeat(20_000)}) }`],
    [
      'levels of depth',
      `{ ...F0 } ${times(30, (n) => `fragment F${n} on Query { a { ...F${n + 1} } }`).join(' ')}`,
    ],
    ['repeats of one field', `{ ${'__typename '.repeat(51)} }`],
    [
      'selections',
      `{ ...F0 } ${times(40, (n) => `fragment F${n} on Query { ...F${n + 1} ...F${n + 1} }`).join(' ')}`,
    ],
    [
      'would cost',
      `query ($codes: [String!]!) { ${times(40, (n) => `a${n}: decodeAll(codes: $codes) { contract { code } }`).join(' ')} }`,
      { codes: codes(10_000) },
    ],
    [
      'would cost',
      `query ($codes: [String!]!) { decodeAll(codes: $codes) { contract { ${times(100, (n) => `a${n}: description`).join(' ')} } } }`,
      { codes: codes(10_000) },
    ],
    ['would cost', chain('2026-12-31', 2000)],
    ['would cost', bookQuery('obligations { steps { formula } }'), { input: idleBook(1500) }],
    ['limit is 2000', chain('2017-01-31', 2001)],
  ])('a request past the limit on "%s" is refused', async (limit, query, variables = undefined) => {
    const { status, data, errors } = await send(query, variables);
    expect(status).toBeLessThan(500);
    expect(data).toBeFalsy();
    expect(errors).toMatchObject([
      { message: expect.stringContaining(limit), extensions: { code: 'LIMIT_EXCEEDED' } },
    ]);
  });

  test('real use is within the limits', async () => {
    expect((await send(DECODE_ALL, { codes: codes(10_000) })).data.decodeAll).toHaveLength(10_000);
    const { series } = (await send(chain('2017-12-31', 100))).data.series;
    expect(series[0].options).toHaveLength(200);
  });

  test('steps cost nothing unless selected', async () => {
    const { data } = await send(bookQuery('obligations { amount }'), { input: idleBook(400) });
    expect(data.clearBook.errors[0].code).toMatch(/^MISSING_/);
  });

  test("a book's own limits are problems in its payload", async () => {
    const { data } = await send(bookQuery(''), { input: idleBook(2100) });
    expect(data.clearBook.errors).toEqual([{ code: 'LIMIT_EXCEEDED', path: ['input'] }]);
  });

  test('a huge value gets a short answer', async () => {
    const huge = 'Ж'.repeat(2_000_000);
    expect((await send(DECODE, { code: huge })).data.decode.errors).toEqual([
      { code: 'INVALID_CODE', path: ['code'] },
    ]);
    const answer = await send(MARGIN, { input: { ...RTS_DAY, edition: huge, quantity: [huge] } });
    expect(answer.errors.map(({ extensions }) => extensions)).toEqual([
      { code: 'BAD_USER_INPUT' },
      { code: 'BAD_USER_INPUT' },
    ]);
    expect(JSON.stringify(answer).length).toBeLessThan(2000);
  });
});

describe('what multiplies in other ways', () => {
  const { send } = useServer();

  test('long values under many aliases are refused before they are written out', async () => {
    const strikes =
      '{ from: "100000000000000000.000000000001", to: "100000000000001999.5", step: 1 }';
    const { errors } =
      await send(`{ series(input: { asset: "RTS", from: "2026-10-01", to: "2026-10-23" }) {
      series { options(strikes: ${strikes}) { ${times(150, (n) => `a_rather_long_alias_${n}: code`).join(' ')} } }
    } }`);
    expect(errors).toMatchObject([
      {
        message: expect.stringContaining('120000000 characters'),
        extensions: { code: 'LIMIT_EXCEEDED' },
      },
    ]);
  });

  test('an error in thousands of places of a long query is reported with no locations', async () => {
    const { status, errors } = await send(
      `${'\n'.repeat(500_000)} query (${'$a: Int '.repeat(10_000)}) { __typename }`,
    );
    expect([status, errors]).toEqual([
      400,
      [
        {
          message: 'There can be only one variable named "$a".',
          extensions: { code: 'GRAPHQL_VALIDATION_FAILED' },
        },
      ],
    ]);
  });
});
