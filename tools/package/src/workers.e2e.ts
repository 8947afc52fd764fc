// The built server's workers, which only a real process shows. Run it with `npm run test:package`.
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { chainQuery } from '../../../apps/api/src/testing/operations';
import { ask, CHECKOUT, withServer } from './testing/processes';

const COMMAND = join(CHECKOUT, 'dist/kopeck.cjs');

const logOf = ({ stdout }) =>
  stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

test("a request that outgrows the process's heap ends its worker alone", async () => {
  const env = { NODE_OPTIONS: '--max-old-space-size=64' };
  await withServer(COMMAND, ['--port', '0'], { env }, async ({ address, child, ended }) => {
    const { errors } = await ask(address, chainQuery(2000, 'code description'));
    expect(errors[0].extensions).toMatchObject({
      code: 'LIMIT_EXCEEDED',
      reason: 'REQUEST_OUT_OF_MEMORY',
    });
    expect((await ask(address, chainQuery(50))).data.series.series[0].options).toHaveLength(100);

    child.kill('SIGTERM');
    expect(logOf(await ended)).toContainEqual(
      expect.objectContaining({ msg: 'worker replaced', cause: 'memory' }),
    );
    expect((await ended).status).toBe(0);
  });
});

test('with --data a heavy request still goes to a worker, which has the data', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'kopeck-data-'));
  // A Tuesday, which the built-in calendar has open.
  writeFileSync(join(folder, 'calendar.csv'), 'date,status\n2026-12-01,CLOSED\n');
  await withServer(
    COMMAND,
    ['--port', '0', '--data', folder],
    {},
    async ({ address, child, ended }) => {
      rmSync(folder, { recursive: true });
      const { data } = await ask(
        address,
        '{ calendar(from: "2026-12-01", to: "2040-12-01") { days { isTradingDay } } }',
      );
      expect(data.calendar.days.slice(0, 2)).toEqual([
        { isTradingDay: false },
        { isTradingDay: true },
      ]);

      child.kill('SIGTERM');
      expect(logOf(await ended)).toContainEqual(
        expect.objectContaining({ fields: ['calendar'], worker: true }),
      );
    },
  );
});

test('a second Ctrl-C ends a server that waits for a request, and the request is logged', async () => {
  await withServer(COMMAND, ['--port', '0'], {}, async ({ address, child, ended }) => {
    await ask(address, chainQuery(50));
    const headers = { 'content-type': 'application/json', expect: '100-continue' };
    const unfinished = request(`${address}/graphql`, { method: 'POST', headers });
    await once(
      unfinished.on('error', () => undefined),
      'continue',
    );

    // A signal that comes right after the first is taken for npm's echo of it.
    while (child.kill('SIGINT')) await Promise.race([ended, pause(1000)]);
    expect((await ended).status).toBe(130);
    expect(logOf(await ended)).toContainEqual(
      expect.objectContaining({ status: 499, lost: 'abandoned' }),
    );
  });
});
