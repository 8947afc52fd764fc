import { TradingCalendar } from 'kopeck/calendar';
import { useServer } from '../testing/client';
import { MARGIN, RTS_DAY } from '../testing/operations';

const lines = [];
const log = { level: 'info', stream: { write: (line) => lines.push(JSON.parse(line)) } };
const { app, send } = useServer({ log });
const get = async (url, headers = {}) => (await app).inject({ url, headers });

/** The lines since the last call. A scrape writes out those that are pending. */
async function logged() {
  await get('/metrics');
  return lines.splice(0).filter(({ route }) => route !== '/metrics');
}

beforeEach(logged);

test('/healthz answers', async () => {
  const response = await get('/healthz');
  expect([response.statusCode, response.json()]).toEqual([200, { status: 'ok' }]);
});

test('a request is logged in one line that holds none of its input', async () => {
  await send(MARGIN, { input: RTS_DAY });
  await send(MARGIN, { input: { ...RTS_DAY, quantity: 'many' } });
  await get(
    `/graphql?query=${encodeURIComponent(`query SECRET { decode(code: "${RTS_DAY.code}") { errors { code } } }`)}`,
    { 'apollo-require-preflight': '1' },
  );

  const written = await logged();
  expect(written).toMatchObject([
    {
      msg: 'request',
      method: 'POST',
      route: '/graphql',
      status: 200,
      fields: ['computeVariationMargin'],
      reqId: expect.any(String),
    },
    { status: 400 },
    { method: 'GET', route: '/graphql', fields: ['decode'] },
  ]);
  expect(JSON.stringify(written)).not.toMatch(/RTS|"1400"|many|SECRET/);
});

test("a proxy's request id is kept, unless it is odd", async () => {
  expect((await get('/healthz', { 'x-request-id': 'edge-17' })).headers['x-request-id']).toBe(
    'edge-17',
  );
  expect((await get('/healthz', { 'x-request-id': 'a b' })).headers['x-request-id']).toMatch(
    /^[\da-f-]{36}$/,
  );
  expect((await logged())[0].reqId).toBe('edge-17');
});

test('no caller can add a label to the metrics', async () => {
  await send('query Mine { mine: specifications { family } }');
  await get('/mine');
  const { body } = await get('/metrics');
  expect(body).toContain('kopeck_graphql_operations_total{field="specifications"} 1');
  expect(body).toContain(
    'kopeck_http_request_duration_seconds_count{route="other",status="404"} 1',
  );
  expect(body).not.toMatch(/mine/i);
});

describe('a fault in the server', () => {
  beforeAll(() => {
    jest.spyOn(TradingCalendar.prototype, 'isTradingDay').mockImplementation(() => {
      throw new Error('a private price');
    });
  });
  afterAll(() => jest.restoreAllMocks());

  test('is logged with its frames, and its message is shown to nobody', async () => {
    const answer = await send(
      '{ calendar(from: "2026-01-01", to: "2026-01-02") { days { date } } }',
    );
    expect(answer.errors[0].extensions).toMatchObject({
      code: 'INTERNAL_SERVER_ERROR',
      reason: 'SERVER_FAULT',
    });
    expect(lines.find(({ level }) => level === 50)).toMatchObject({
      msg: 'fault',
      frames: expect.arrayContaining([expect.stringContaining('resolver.ts')]),
    });
    expect(JSON.stringify([answer, lines])).not.toContain('private');
  });
});
