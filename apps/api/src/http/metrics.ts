import { collectDefaultMetrics, Counter, Gauge, Histogram, Registry } from 'prom-client';
import { type Cause, CAUSES } from '../workers/pool';
import type { Backend } from './backend';
import { watchEventLoop } from './event-loop-lag';

/** All that is recorded of a request. */
export interface Answered {
  readonly reqId: string;
  readonly method?: string;
  readonly route: string;
  readonly status: number;
  /** The root fields that it selected. */
  readonly fields?: readonly string[];
  readonly cost?: number;
  readonly worker?: true;
  /** Set if the client did not get the whole answer: it went away, or was dropped as too slow. */
  readonly lost?: 'abandoned' | 'timeout';
  readonly ms: number;
}

/** Labels are routes, statuses and the schema's field names, so there are only so many. */
export class Metrics {
  readonly registry = new Registry();

  private readonly durations = new Histogram({
    name: 'kopeck_http_request_duration_seconds',
    help: 'Time to answer a request.',
    labelNames: ['route', 'status'],
    buckets: [0.001, 0.005, 0.025, 0.1, 0.5, 2.5, 10],
    registers: [this.registry],
  });

  private readonly operations = new Counter({
    name: 'kopeck_graphql_operations_total',
    help: 'Requests that selected a root field.',
    labelNames: ['field'],
    registers: [this.registry],
  });

  private readonly replacements = new Counter({
    name: 'kopeck_workers_replaced_total',
    help: 'Workers that were ended in the middle of a request.',
    labelNames: ['cause'],
    registers: [this.registry],
  });

  constructor() {
    // Its own watch on the event loop cannot be turned off, only slowed down.
    collectDefaultMetrics({ register: this.registry, eventLoopMonitoringPrecision: 60_000 });
    for (const cause of CAUSES) this.replacements.inc({ cause }, 0);
  }

  /** Adds the gauges of the server's load. Returns how to stop watching. */
  watch({ pool, bodies, answers }: Backend): () => void {
    this.gauge(
      'kopeck_queue_length',
      'Heavy requests that wait for a worker.',
      () => pool.turns.waiting,
    );
    this.gauge(
      'kopeck_workers_busy',
      'Workers that are running a request.',
      () => pool.turns.running,
    );
    this.gauge(
      'kopeck_held_body_bytes',
      'Large bodies that are yet to be answered.',
      () => bodies.held,
    );
    this.gauge(
      'kopeck_held_answer_bytes',
      'Large answers that are yet to be read.',
      () => answers.held,
    );
    return watchEventLoop(this.registry);
  }

  countReplacement(cause: Cause): void {
    this.replacements.inc({ cause });
  }

  count({ route, status, fields = [], ms }: Answered): void {
    this.durations.observe({ route, status }, ms / 1000);
    for (const field of fields) this.operations.inc({ field });
  }

  private gauge(name: string, help: string, read: () => number): void {
    const gauge: Gauge = new Gauge({
      name,
      help,
      registers: [this.registry],
      collect: () => gauge.set(read()),
    });
  }
}
