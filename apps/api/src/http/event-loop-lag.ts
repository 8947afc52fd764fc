import { type IntervalHistogram, monitorEventLoopDelay } from 'node:perf_hooks';
import { Gauge, type Registry } from 'prom-client';

const TICK_MS = 20;

const lagOf = (nanoseconds: number): number => Math.max(0, nanoseconds / 1e9 - TICK_MS / 1e3);

const FIGURES: Readonly<Record<string, (ticks: IntervalHistogram) => number>> = {
  min: ({ min }) => lagOf(min),
  max: ({ max }) => lagOf(max),
  mean: ({ mean }) => lagOf(mean),
  stddev: ({ stddev }) => stddev / 1e9,
  p50: (ticks) => lagOf(ticks.percentile(50)),
  p90: (ticks) => lagOf(ticks.percentile(90)),
  p99: (ticks) => lagOf(ticks.percentile(99)),
};

/**
 * Replaces prom-client's gauges of lag. They give the time between two ticks of a timer, so an idle
 * server seems to lag by the timer's period. Returns how to stop watching.
 */
export function watchEventLoop(registry: Registry): () => void {
  const ticks = monitorEventLoopDelay({ resolution: TICK_MS });
  ticks.enable();

  // The first gauge of a scrape sets them all, and the next scrape starts afresh.
  const collect = (): void => {
    for (const [gauge, read] of gauges) gauge.set(ticks.count > 0 ? read(ticks) : 0);
    ticks.reset();
  };
  const gauges = Object.entries(FIGURES).map(([figure, read], index) => {
    const name = `nodejs_eventloop_lag_${figure}_seconds`;
    const help = `The ${figure} of the main thread's lag since the last scrape.`;
    registry.removeSingleMetric(name);
    return [
      new Gauge({ name, help, registers: [registry], ...(index === 0 && { collect }) }),
      read,
    ] as const;
  });
  return () => void ticks.disable();
}
