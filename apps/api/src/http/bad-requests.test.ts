import { useServer } from '../testing/client';
import { MARGIN, RTS_DAY } from '../testing/operations';

const { app } = useServer();
const JSON_TYPE = { 'content-type': 'application/json' };
const post = (payload, headers = JSON_TYPE) => ({
  method: 'POST',
  url: '/graphql',
  payload,
  headers,
});
const get = (url) => ({ method: 'GET', url, headers: { 'apollo-require-preflight': '1' } });
const withVariables = (text) => post(`{"query":"{__typename}","variables":${text}}`);
const withQuery = (query, rest = {}) => post(JSON.stringify({ query, ...rest }));
const LONG = 'x'.repeat(5000);

test.each([
  ['no JSON', post(`{"query": ${LONG}`), 400, 'not JSON'],
  ['an empty body', post(''), 400, 'not JSON'],
  ['null', post('null'), 400, 'POST body missing'],
  ['a batch', post('[{"query":"{__typename}"}]'), 400, 'batching disabled'],
  [
    'a form',
    post('query=1', { 'content-type': 'application/x-www-form-urlencoded' }),
    415,
    'must be JSON',
  ],
  ['a body over 32 MB', post(' '.repeat(32 * 2 ** 20 + 1)), 413, '32 MB'],
  ['deep JSON', withVariables('['.repeat(100_000)), 400, 'levels of JSON'],
  ['millions of JSON values', withVariables(`[${'[],'.repeat(1_500_000)}0]`), 400, 'JSON values'],
  [
    'an input with dozens of keys',
    withVariables(JSON.stringify({ input: { ...Array(31).fill(0) } })),
    400,
    '30 keys',
  ],
  [
    'a persisted query of no version',
    post('{"extensions":{"persistedQuery":1}}'),
    400,
    'Unsupported persisted query version',
  ],
  [
    'null in place of a default',
    withQuery(
      'query ($e: Exchange) { calendar(from: "", to: "", exchange: $e) { days { date } } }',
      { variables: { e: null } },
    ),
    400,
    '"$e" must not be null',
  ],
  ['a long key', withVariables(`{"${LONG}":1}`), 400, 'JSON key'],
  ['variables that are text', withVariables('"{}"'), 400, 'variables'],
  ['a query that is a number', withQuery(7), 400, 'must be strings'],
  ['a syntax error', withQuery(`{ decode(code: "${LONG}`), 400, 'Syntax Error'],
  ['a circular fragment', withQuery('{ ...F } fragment F on Query { ...F }'), 400, 'within itself'],
  ['a subscription', withQuery('subscription { a }'), 400, 'subscription'],
  [
    'an unknown operation',
    withQuery('{ __typename }', { operationName: LONG }),
    400,
    'Unknown operation',
  ],
  [
    'a persisted query with an odd hash',
    post('{"extensions":{"persistedQuery":{"version":1,"sha256Hash":{"toString":1}}}}'),
    200,
    'PersistedQueryNotFound',
  ],
  [
    'an object that cannot be printed',
    withQuery(MARGIN, { variables: { input: { ...RTS_DAY, date: { toString: 1, toJSON: 1 } } } }),
    400,
    'sent as a string',
  ],
  [
    'a period that is no date',
    withQuery('query ($d: Date!) { calendar(from: $d, to: $d) { days { date } } }', {
      variables: { d: { toString: 1 } },
    }),
    400,
    'sent as a string',
  ],
  [
    'digits that JSON would drop',
    withVariables('{"price":83.6149999999999999}'),
    400,
    'Send it as a string',
  ],
  [
    'a mutation by GET',
    get(`/graphql?query=${encodeURIComponent('mutation { __typename }')}`),
    405,
    'GET requests',
  ],
  ['a query given twice', get('/graphql?query=a&query=b'), 400, 'only be specified once'],
  ['a malformed URL', get(`/%E0%${LONG}`), 400, 'malformed'],
  ['an unknown route', get(`/${LONG}`), 404, '/graphql'],
])('%s gets a short, clear refusal', async (_, request, status, words) => {
  const response = await (await app).inject(request);
  expect([response.statusCode, response.json().errors[0].message]).toEqual([
    status,
    expect.stringContaining(words),
  ]);
  expect(response.body).not.toMatch(/stacktrace|node_modules|INTERNAL_SERVER_ERROR/);
  expect(response.body.length).toBeLessThan(1000);
});

test('a byte-order mark before the body is ignored', async () => {
  const response = await (await app).inject(post('\uFEFF{"query":"{__typename}"}'));
  expect(response.json()).toEqual({ data: { __typename: 'Query' } });
});
