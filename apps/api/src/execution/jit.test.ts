import fc from 'fast-check';
import * as graphqlJit from 'graphql-jit';
import { useServer } from '../testing/client';
import { bookQuery, DECODE, MARGIN, RTS_DAY, times } from '../testing/operations';

const mockRuns = [];
jest.mock('graphql-jit', () => {
  const real = jest.requireActual('graphql-jit');
  const compileQuery = jest.fn((...args) => {
    const { query, ...rest } = real.compileQuery(...args);
    const run = async (...values) => {
      const result = await query(...values);
      mockRuns.push(result.errors ? 'failed' : 'answered');
      return result;
    };
    return { ...rest, query: run };
  });
  return { ...real, compileQuery };
});

const jit = useServer({ executor: 'graphql-jit' });
const reference = useServer({ executor: 'graphql-js' });

async function expectEqualAnswers(query, variables?) {
  const expected = JSON.stringify(await reference.send(query, variables));
  expect(JSON.stringify(await jit.send(query, variables))).toBe(expected);
}

const CALENDAR =
  'query ($exchange: Exchange) { calendar(from: "2026-12-30", to: "2026-12-31", exchange: $exchange) { days { date } } }';
const SKIPPING =
  'query ($skip: Boolean = true) { specifications { name @skip(if: $skip) family ...F @include(if: $skip) } } fragment F on Specification { formats name }';
const INLINE = `mutation ($edition: MarginEdition, $terms: TermsInput) { computeVariationMargin(input: {
  code: "RI110000BC7", date: "2026-12-01", quantity: 1, referencePrice: 0, settlementPrice: 1.5e3, usdRate: 80.5, edition: $edition, terms: $terms
}) { obligations { amount } errors { message } } }`;

test('an operation is compiled once', async () => {
  const query = '{ specifications { family } }';
  await jit.send(query);
  const compilations = graphqlJit.compileQuery.mock.calls.length;
  await jit.send(query);
  expect([compilations, graphqlJit.compileQuery.mock.calls.length]).toEqual([1, 1]);
});

test('large operations push older ones out of the cache, long before there are hundreds', async () => {
  const fields = times(50, (n) => `a${n}: expiry { ...F }`).join(' ');
  const large = (n) =>
    `query Q${n} { decode(code: "") { contract { ${fields} } } } fragment F on Expiry { ${'year month date basis '.repeat(8)} }`;
  for (let n = 0; n < 7; n++) expect(await jit.send(large(n))).not.toHaveProperty('errors');
  graphqlJit.compileQuery.mockClear();
  await jit.send(large(6));
  expect(graphqlJit.compileQuery).toHaveBeenCalledTimes(0);
  await jit.send(large(0));
  expect(graphqlJit.compileQuery).toHaveBeenCalledTimes(1);
});

test.each([
  ['an omitted variable', DECODE, { code: RTS_DAY.code }],
  ['a field that a directive keeps', SKIPPING, { skip: false }],
  ['a field that a directive drops', SKIPPING, { skip: true }],
  ["a directive on a variable's default", SKIPPING, {}],
  ['every field skipped', '{ specifications { name @skip(if: true) } }', {}],
  ['every root field skipped', '{ specifications @include(if: false) { name } }', {}],
  [
    "an input as a variable's default",
    'mutation ($input: BookInput = { from: "2026-12-01", to: "2026-12-01" }) { clearBook(input: $input) { errors { code } } }',
    {},
  ],
  ['an omitted edition', MARGIN, { input: RTS_DAY }],
  [
    'omitted lists',
    bookQuery('totals { amount }'),
    { input: { from: RTS_DAY.date, to: RTS_DAY.date } },
  ],
])('graphql-jit itself answers a call with %s', async (_, query, variables) => {
  mockRuns.length = 0;
  await expectEqualAnswers(query, variables);
  expect(mockRuns).toEqual(['answered']);
});

test.each([
  ['a default for an omitted variable', CALENDAR, {}],
  ['null in place of a default', CALENDAR, { exchange: null }],
  ['an unknown enum value', CALENDAR, { exchange: 'constructor' }],
  ['variables inside a literal', INLINE, { edition: 'CURRENT' }],
  ['a list for an input object', INLINE, { edition: 'CURRENT', terms: [] }],
  [
    "a variable's own default",
    'query ($code: String = "SBERP170523CE130") { decode(code: $code) { contract { code } } }',
    {},
  ],
  [
    'one value for a list',
    'query ($codes: [String!]!) { decodeAll(codes: $codes) { contract { code } } }',
    { codes: 'SBERP170523CE130' },
  ],
  ['one literal for a list', '{ decodeAll(codes: "SBERP170523CE130") { contract { code } } }', {}],
  [
    'aliases that JavaScript treats specially',
    '{ __proto__: specifications { constructor: family toString: name } }',
    {},
  ],
  [
    'text that could end a script',
    '{ decode(code: "\\" + `${1}` \\u2028 \\\\") { errors { message } } }',
    {},
  ],
  [
    'directives',
    'query ($no: Boolean!) { specifications { family name @skip(if: $no) } }',
    { no: true },
  ],
  [
    'fragments on an interface',
    '{ decode(code: "x") { __typename ...on Outcome { errors { code } } ...F } } fragment F on ContractResult { errors { path } }',
    {},
  ],
  [
    'an error in a resolver',
    '{ series(input: { asset: "RTS", from: "2026-12-01", to: "2026-12-31" }) { series { options { code } } } }',
    {},
  ],
  ['two operations and no name', 'query A { __typename } query B { __typename }', {}],
  ['a missing variable', DECODE, {}],
  ['a field that is not defined', MARGIN, { input: { ...RTS_DAY, colour: 'red' } }],
])('%s gives the same answer under both executors', (_, query, variables) =>
  expectEqualAnswers(query, variables),
);

test('any value in any place of an input gives the same answer under both executors', async () => {
  const { code, date } = RTS_DAY;
  const trade = { account: 'A', client: 'B', code, date, quantity: 1, price: '1400' };
  const book = { from: date, to: date, trades: [trade], edition: 'CURRENT', terms: [] };
  const value = fc.oneof(
    fc.constantFrom(
      undefined,
      null,
      '',
      '7',
      7,
      1.5,
      2 ** 31,
      true,
      [],
      {},
      [null],
      [[]],
      'CURRENT',
      date,
    ),
    fc.jsonValue({ maxDepth: 2 }),
  );
  const place = fc.constantFrom(
    ...[...Object.keys(RTS_DAY), 'terms', 'dayClearing', 'edition'].map((key) => (it) => [
      MARGIN,
      { ...RTS_DAY, [key]: it },
    ]),
    ...Object.keys(book).map((key) => (it) => [bookQuery(''), { ...book, [key]: it }]),
    ...Object.keys(trade).map((key) => (it) => [
      bookQuery(''),
      { ...book, trades: [{ ...trade, [key]: it }] },
    ]),
  );
  await fc.assert(
    fc.asyncProperty(place, value, (put, it) => {
      const [query, input] = put(it);
      return expectEqualAnswers(query, { input });
    }),
    { numRuns: 400 },
  );
});
