import { json } from 'node:stream/consumers';
import { Worker } from 'node:worker_threads';
import { until, useLiveServer } from '../testing/live-server';
import { chainQuery } from '../testing/operations';

/** Some 200,000 options: seconds of work, and hundreds of megabytes. */
const LARGE = chainQuery(2000, 'code description');
const MODEST = chainQuery(50);
const replaced = (server, cause) =>
  server.metric(`kopeck_workers_replaced_total{cause="${cause}"}`);
const refusedAs = (reason) => ({
  status: 200,
  data: null,
  errors: [{ extensions: { code: 'LIMIT_EXCEEDED', reason } }],
});

async function expectRecovery(server) {
  expect((await server.send(MODEST)).data.series.series[0].options).toHaveLength(100);
}

describe('a worker that runs out of memory', () => {
  const server = useLiveServer({ capacity: { workers: 1, workerHeapMb: 64 } });

  test('is replaced, and its caller is told', async () => {
    expect(await server.send(LARGE)).toMatchObject(refusedAs('REQUEST_OUT_OF_MEMORY'));
    expect(await replaced(server, 'memory')).toBe(1);
    await expectRecovery(server);
  });
});

describe('a worker that runs out of time', () => {
  const server = useLiveServer({ capacity: { workers: 1, workerMs: 50 } });

  test('is replaced, and its caller is told', async () => {
    expect(await server.send(LARGE)).toMatchObject(refusedAs('REQUEST_OUT_OF_TIME'));
    expect(await replaced(server, 'time')).toBe(1);
  });
});

describe('a worker that dies', () => {
  const server = useLiveServer({ capacity: { workers: 1 } });

  test('is replaced, and its caller is told to come again', async () => {
    const started = jest.spyOn(Worker.prototype, 'postMessage');
    const { response } = server.ask(LARGE);
    await until(() => started.mock.calls.length > 0);
    await started.mock.contexts[0].terminate();

    const refused = await response;
    expect([refused.statusCode, refused.headers['retry-after']]).toEqual([503, '5']);
    expect((await json(refused)).errors[0].extensions.reason).toBe('SERVER_WORKER_LOST');
    expect(await replaced(server, 'failure')).toBe(1);
    await expectRecovery(server);
  });
});

describe('with one worker and one place in the queue', () => {
  const server = useLiveServer({ capacity: { workers: 1, queue: 1 } });
  const reads = (name, value) => until(async () => (await server.metric(name)) === value);

  test('a third heavy request gets 503, small ones are answered, and work stops for a client that left', async () => {
    const running = server.ask(LARGE, { 'x-request-id': 'running' });
    await reads('kopeck_workers_busy', 1);
    const waiting = server.ask(LARGE, { 'x-request-id': 'waiting' });
    await reads('kopeck_queue_length', 1);

    const refused = await server.ask(MODEST).response;
    expect([refused.statusCode, refused.headers['retry-after']]).toEqual([503, '5']);
    expect((await json(refused)).errors[0].extensions).toMatchObject({
      code: 'SERVER_BUSY',
      reason: 'SERVER_QUEUE_FULL',
    });
    expect((await server.send('{ __typename }')).status).toBe(200);

    waiting.asking.destroy();
    await reads('kopeck_queue_length', 0);
    running.asking.destroy();
    await reads('kopeck_workers_busy', 0);
    expect(await replaced(server, 'abandoned')).toBe(1);
    for (const id of ['running', 'waiting']) {
      expect(await server.logged(id)).toMatchObject({
        status: 499,
        lost: 'abandoned',
        worker: true,
      });
    }
  });

  test('a client is not dropped for the silence of its own wait', async () => {
    const { response } = server.ask(chainQuery(500));
    const socket = await server.nextSocket();
    await reads('kopeck_workers_busy', 1);
    socket.emit('timeout');
    expect((await json(await response)).data.series.series[0].options).toHaveLength(1000);
  });
});
