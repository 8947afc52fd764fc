// How the built command stops, and how it refuses to start. Run it with `npm run test:package`.
import { once } from 'node:events';
import { request } from 'node:http';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { setTimeout as pause } from 'node:timers/promises';
import { CHECKOUT, holdPort, run, withServer } from './testing/processes';

const COMMAND = join(CHECKOUT, 'dist/kopeck.cjs');

const isServing = (address) =>
  fetch(`${address}/healthz`).then(
    ({ ok }) => ok,
    () => false,
  );

test('SIGTERM finishes a request in flight and exits 0', async () => {
  await withServer(COMMAND, ['--port', '0'], {}, async ({ address, child, ended }) => {
    // "100 Continue" shows that the server has the request. Its body is held back until the server
    // has stopped taking others.
    const inFlight = request(`${address}/graphql`, {
      method: 'POST',
      headers: { 'content-type': 'application/json', expect: '100-continue' },
    });
    await once(inFlight, 'continue');
    child.kill('SIGTERM');
    while (await isServing(address)) await pause(10);

    const query = '{ decode(code: "BR-7.21M250621CA50") { contract { strike } } }';
    const [response] = await once(inFlight.end(JSON.stringify({ query })), 'response');
    expect(await json(response)).toEqual({ data: { decode: { contract: { strike: '50' } } } });
    expect((await ended).status).toBe(0);
  });
});

test('SIGTERM does not cut off a long answer that is still being sent', async () => {
  await withServer(COMMAND, ['--port', '0'], {}, async ({ address, child, ended }) => {
    // Some 16 MB: far more than the sockets hold while the client is not reading.
    const query = `{ series(input: { asset: "RTS", from: "2025-01-01", to: "2025-12-31" }) {
      series { options(strikes: { from: 1, to: 1000, step: 1 }) { code description } }
    } }`;
    const asking = request(`${address}/graphql`, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
    });
    const [response] = await once(asking.end(JSON.stringify({ query })), 'response');
    child.kill('SIGTERM');
    await pause(500);

    expect((await json(response)).data.series.series.at(-1).options).toHaveLength(2000);
    expect((await ended).status).toBe(0);
  });
});

test('a busy port gives one line and a failure', async () => {
  const { port, release } = await holdPort();
  try {
    expect(await run(COMMAND, ['--port', String(port)])).toEqual({
      status: 1,
      stdout: '',
      stderr: expect.stringMatching(new RegExp(`^kopeck: Port ${port} .*in use.*--port.*\n$`)),
    });
  } finally {
    await release();
  }
});

test.each(['eighty', '65536'])('PORT=%s gives one line and a failure', async (PORT) => {
  expect(await run(COMMAND, [], { env: { PORT } })).toEqual({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(new RegExp(`^kopeck: PORT .*${PORT}.*0 to 65535.*\n$`)),
  });
});
