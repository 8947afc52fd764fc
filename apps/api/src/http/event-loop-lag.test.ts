import { createHistogram, monitorEventLoopDelay } from 'node:perf_hooks';
import { Registry } from 'prom-client';
import { watchEventLoop } from './event-loop-lag';

jest.mock('node:perf_hooks', () => ({
  ...jest.requireActual('node:perf_hooks'),
  monitorEventLoopDelay: jest.fn(),
}));

test('lag is how late a tick is, so an idle server has none', async () => {
  const ticks = Object.assign(createHistogram(), { enable: jest.fn() });
  monitorEventLoopDelay.mockReturnValue(ticks);
  const registry = new Registry();
  watchEventLoop(registry);
  const [[{ resolution }]] = monitorEventLoopDelay.mock.calls;
  const longestAfter = async (lateMs) => {
    for (const late of [0, lateMs, 0]) ticks.record((resolution + late) * 1e6);
    const [, seconds] = /^nodejs_eventloop_lag_max_seconds (.+)$/m.exec(await registry.metrics());
    return Number(seconds);
  };

  expect(await longestAfter(250)).toBeCloseTo(0.25, 3);
  expect(await longestAfter(0)).toBeCloseTo(0, 3);
});
