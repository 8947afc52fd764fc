import { createHash } from 'node:crypto';
import { gunzipSync, gzipSync } from 'node:zlib';
import { getIntrospectionQuery } from 'graphql';
import { LIGHT } from '../limits/limits';
import { JSON_TYPE, useLiveServer } from '../testing/live-server';
import { bookQuery, carriedBook, chainQuery, DECODE, MARGIN, RTS_DAY } from '../testing/operations';

// A Tuesday, which the built-in calendar has open.
const referenceRows = { calendar: [{ date: '2026-12-01', status: 'CLOSED' }] };
const threaded = useLiveServer({ capacity: { workers: 1 } });
const single = useLiveServer();
let sent = 0;

/** Blanks make any request heavy, and mean nothing to JSON. */
const padded = (json) => json + ' '.repeat(LIGHT.bodyBytes);

async function post(server, payload, headers = {}) {
  const id = `request-${sent++}`;
  const response = await (
    await server.app
  ).inject({
    method: 'POST',
    url: '/graphql',
    payload,
    headers: { ...JSON_TYPE, ...headers, 'x-request-id': id },
  });
  const answer = {
    status: response.statusCode,
    headers: { ...response.headers, date: '', 'x-request-id': '' },
    bytes: response.rawPayload.toString('latin1'),
  };
  return { answer, response, line: await server.logged(id) };
}

test.each([
  ['a decoded code', DECODE, { code: 'SBERP170523CE130' }],
  ['an amount', MARGIN, { input: RTS_DAY }],
  ['a problem in Russian', '{ decode(code: "Ж") { errors { message(language: RU) } } }'],
  [
    'a small book',
    bookQuery('obligations { amount steps { formula } }'),
    { input: carriedBook(3, 5) },
  ],
  ['introspection', getIntrospectionQuery()],
  ['a syntax error', '{ decode('],
  ['a wrong variable', DECODE, { code: 7 }],
  ['an error in a resolver', chainQuery(0).replace('2025-12-31', '2025-01-31')],
  ['a refusal', `{ ${'__typename '.repeat(51)} }`],
])(
  '%s has the same bytes from the main thread and a worker',
  async (_, query, variables = undefined) => {
    const json = JSON.stringify({ query, variables });
    for (const headers of [
      {},
      { accept: 'application/graphql-response+json', 'accept-encoding': 'gzip' },
    ]) {
      const [light, heavy] = [
        await post(threaded, json, headers),
        await post(threaded, padded(json), headers),
      ];
      expect([light.line.worker, heavy.line.worker]).toEqual([undefined, true]);
      expect(heavy.answer).toEqual(light.answer);
      expect([heavy.line.fields, heavy.line.cost]).toEqual([light.line.fields, light.line.cost]);
    }
  },
);

test.each([
  ['by its arguments', '{ calendar(from: "2012-01-01", to: "2031-12-31") { days { date } } }'],
  ['by the number of its series', chainQuery(50)],
  [
    'by the days of its book',
    bookQuery('obligations { amount }'),
    { input: carriedBook(100, 100) },
  ],
  ['by its shape', `{ ${'specifications { family } '.repeat(20)} }`],
])(
  'a small request that is heavy %s moves to a worker',
  async (_, query, variables = undefined) => {
    const json = JSON.stringify({ query, variables });
    expect(json.length).toBeLessThan(LIGHT.bodyBytes);
    const moved = await post(threaded, json);
    expect(moved.line).toMatchObject({ worker: true, status: 200, fields: [expect.any(String)] });
    expect(moved.response.json()).not.toHaveProperty('errors');
    expect(moved.answer).toEqual((await post(single, json)).answer);
  },
);

test('a packed body that is large once unpacked is read by a worker, which packs the answer', async () => {
  const json = JSON.stringify({ query: chainQuery(5) });
  const headers = { 'content-encoding': 'gzip', 'accept-encoding': 'gzip' };
  const { response, line } = await post(threaded, gzipSync(padded(json)), headers);
  expect([line.worker, response.headers['content-encoding']]).toEqual([true, 'gzip']);
  expect(gunzipSync(response.rawPayload).toString()).toBe((await post(single, json)).response.body);
});

test.each([
  ['the main thread', String, padded],
  ['a worker', padded, String],
])('a query persisted by %s serves the other', async (name, register, use) => {
  const query = `{ __typename } # ${name}`;
  const sha256Hash = createHash('sha256').update(query).digest('hex');
  const extensions = { persistedQuery: { version: 1, sha256Hash } };
  const byHash = async () =>
    (await post(threaded, use(JSON.stringify({ extensions })))).response.json();
  expect((await byHash()).errors[0].message).toBe('PersistedQueryNotFound');
  await post(threaded, register(JSON.stringify({ query, extensions })));
  expect(await byHash()).toEqual({ data: { __typename: 'Query' } });
});

describe('with reference data', () => {
  const server = useLiveServer({ referenceRows, capacity: { workers: 1 } });

  test.each([String, padded])('either thread has its rows: %p', async (wrap) => {
    const query = '{ calendar(from: "2026-12-01", to: "2026-12-01") { days { isTradingDay } } }';
    const { response } = await post(server, wrap(JSON.stringify({ query })));
    expect(response.json().data.calendar.days).toEqual([{ isTradingDay: false }]);
  });
});
