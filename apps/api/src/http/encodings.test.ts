import { brotliCompressSync, deflateSync, gunzipSync, gzipSync } from 'node:zlib';
import { useServer } from '../testing/client';
import { JSON_TYPE } from '../testing/live-server';
import { chainQuery } from '../testing/operations';

const { app } = useServer({ corsOrigins: ['https://desk.example.com'] });
const SMALL = '{"query":"{__typename}"}';
const post = async (payload, headers = {}) =>
  (await app).inject({
    method: 'POST',
    url: '/graphql',
    payload,
    headers: { ...JSON_TYPE, ...headers },
  });

test.each([
  ['gzip', gzipSync],
  ['deflate', deflateSync],
  ['br', brotliCompressSync],
  ['identity', String],
])('a body in %s is read', async (encoding, pack) => {
  const response = await post(pack(SMALL), { 'content-encoding': encoding });
  expect(response.json()).toEqual({ data: { __typename: 'Query' } });
});

test.each([
  [
    'unpacks past the limit',
    'gzip',
    gzipSync(SMALL.padEnd(32 * 2 ** 20 + 1)),
    413,
    'BODY_TOO_LARGE',
  ],
  ['is cut short', 'gzip', gzipSync(SMALL).subarray(0, 20), 400, 'BODY_NOT_UNPACKED'],
  ['has an unknown encoding', 'compress', SMALL, 415, 'BODY_ENCODING_UNKNOWN'],
])('a body that %s is refused', async (_, encoding, payload, status, reason) => {
  const response = await post(payload, { 'content-encoding': encoding });
  expect([response.statusCode, response.json().errors[0].extensions.reason]).toEqual([
    status,
    reason,
  ]);
});

test('only a large answer is compressed, and only for a client that accepts it', async () => {
  const large = { query: chainQuery(3) };
  const gzip = { 'accept-encoding': 'gzip, deflate' };
  const [plain, packed] = [await post(large), await post(large, gzip)];
  expect(packed.headers).toMatchObject({
    'content-encoding': 'gzip',
    vary: 'Origin, Accept-Encoding',
  });
  expect(gunzipSync(packed.rawPayload).toString()).toBe(plain.body);
  expect((await post(SMALL, gzip)).headers).not.toHaveProperty('content-encoding');
});

test("no cache may keep a GET's answer", async () => {
  const response = await (
    await app
  ).inject({ url: '/graphql?query={__typename}', headers: JSON_TYPE });
  expect([response.statusCode, response.headers['cache-control']]).toEqual([200, 'no-store']);
});

test.each(['PUT', 'DELETE', 'PATCH'])('%s gets 405, whatever its body', async (method) => {
  const headers = { 'content-type': 'text/plain' };
  const response = await (await app).inject({ method, url: '/graphql?a', payload: 'a', headers });
  expect([response.statusCode, response.headers.allow]).toEqual([405, 'GET, POST']);
});
