import { once } from 'node:events';
import { json, text } from 'node:stream/consumers';
import { until, useLiveServer } from '../testing/live-server';
import { chainQuery, times } from '../testing/operations';

jest.mock('node:dns/promises', () => ({
  lookup: async () => [{ address: '127.0.0.1' }, { address: '127.0.0.2' }],
}));

const MB = 2 ** 20;
/** Some 13 MB: far more than the sockets hold while the client is not reading. */
const LONG_ANSWER = chainQuery(100, times(48, (n) => `c${n}: code`).join(' '));
const head = (lines) =>
  `POST /graphql HTTP/1.1\r\nHost: kopeck\r\nContent-Type: application/json\r\n${lines.join('\r\n')}\r\n\r\n`;

describe('bodies', () => {
  const server = useLiveServer({ capacity: { bodyBytes: 2 * MB } });
  const held = () => server.metric('kopeck_held_body_bytes');

  test.each([
    ['of a stated length', [`Content-Length: ${33 * MB}`], '', ''],
    ['in chunks', ['Transfer-Encoding: chunked'], `${(33 * MB).toString(16)}\r\n`, '\r\n0\r\n\r\n'],
  ])(
    'a client that reads only once it has sent all of a body %s gets its 413',
    async (_, lines, start, end) => {
      const socket = await server.connect();
      const request = head([...lines, 'Connection: close']) + start + ' '.repeat(33 * MB) + end;
      expect(await new Promise((sent) => socket.write(request, sent))).toBeFalsy();
      expect(await text(socket)).toMatch(/^HTTP\/1.1 413 .*BODY_TOO_LARGE/s);
    },
  );

  test('a length past the limit is refused before the body is sent', async () => {
    const { asking, response } = server.open({ 'content-length': 1e9 });
    asking.flushHeaders();
    expect((await json(await response)).errors[0].extensions.reason).toBe('BODY_TOO_LARGE');
    asking.destroy();
  });

  test('past the room for them a large one gets 503, and a small one its answer', async () => {
    const holder = server.open();
    holder.asking.write(' '.repeat(2 * MB));
    await until(async () => (await held()) > 1.9 * MB);

    const refused = await server.ask(`{ __typename } ${' '.repeat(MB / 2)}`).response;
    expect([refused.statusCode, refused.resume().headers['retry-after']]).toEqual([503, '5']);
    expect(await json(await server.ask('{ __typename }').response)).toHaveProperty('data');
    holder.asking.destroy();
    await until(async () => (await held()) === 0);
  });
});

describe('a client that makes no progress', () => {
  // The tests shorten this once the server waits for the client, and for nothing else.
  const stallMs = 600_000;
  const server = useLiveServer({ capacity: { stallMs } });
  const runOut = (socket) => {
    expect(socket.timeout).toBe(stallMs);
    socket.setTimeout(1);
  };

  test('in sending gets 408, and is logged', async () => {
    const socket = await server.connect();
    socket.write(`${head(['Content-Length: 100', 'X-Request-Id: sender'])}{`);
    runOut(await server.nextSocket());
    expect(await text(socket)).toMatch(/^HTTP\/1.1 408 .*BODY_STALLED/s);
    expect(await server.logged('sender')).toMatchObject({ status: 408 });
  });

  test('in reading is dropped and logged, with the answers that wait behind its first', async () => {
    const body = JSON.stringify({ query: LONG_ANSWER });
    const socket = await server.connect();
    const ask = (id) => head([`Content-Length: ${body.length}`, `X-Request-Id: ${id}`]) + body;
    socket.write(ask('first') + ask('second'));
    const stalled = await server.nextSocket();
    await until(async () => (await server.metric('kopeck_held_answer_bytes')) > 20 * MB);
    runOut(stalled);
    expect(await server.logged('first')).toMatchObject({ status: 200, lost: 'timeout' });
    expect(await server.logged('second')).toMatchObject({ lost: 'timeout' });
    expect(await server.metric('kopeck_held_answer_bytes')).toBe(0);
    socket.destroy();
  });
});

describe('odd requests', () => {
  const server = useLiveServer();

  test.each([
    [
      'a bad Host',
      'GET /graphql?query={__typename} HTTP/1.1\r\nHost: a b[\r\nApollo-Require-Preflight: 1',
      200,
    ],
    ['no Host', 'GET /healthz HTTP/1.1', 200],
    ['a URL that cannot be decoded', 'GET /%E0% HTTP/1.1\r\nHost: kopeck', 400],
    ['headers past the limit', `GET /${'x'.repeat(17_000)} HTTP/1.1`, 431],
    ['something that is not HTTP', 'HELLO', 400],
  ])('%s is answered and logged', async (_, request, status) => {
    const socket = await server.connect();
    server.lines.length = 0;
    socket.write(`${request}\r\nConnection: close\r\n\r\n`);
    expect(await text(socket)).toMatch(`HTTP/1.1 ${status} `);
    await until(() => server.lines.length > 0);
    expect(server.lines).toMatchObject([{ msg: 'request', status }]);
  });
});

describe('closing', () => {
  const server = useLiveServer({}, 'localhost');
  const isOpen = (address) =>
    server.connect(address).then(
      (socket) => Boolean(socket.destroy()),
      () => false,
    );

  test('shuts every address at once, drops a silent client, and finishes a long answer', async () => {
    // Only Linux answers on the whole of 127.0.0.0/8.
    const addresses = process.platform === 'linux' ? ['127.0.0.1', '127.0.0.2'] : ['127.0.0.1'];
    const silent = await server.connect(addresses.at(-1));
    const response = await server.ask(LONG_ANSWER).response;

    const closed = (await server.app).close();
    await once(silent.resume(), 'close');
    for (const address of addresses) expect(await isOpen(address)).toBe(false);
    expect((await json(response)).data.series.series.at(-1).options).toHaveLength(200);
    await closed;
  });
});
