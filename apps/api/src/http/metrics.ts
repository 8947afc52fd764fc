import { collectDefaultMetrics, Counter, Histogram, Registry } from 'prom-client';

/** All that is recorded of a request. */
export interface Answered {
  readonly reqId: string;
  readonly method: string;
  readonly route: string;
  readonly status: number;
  /** The root fields that it selected. */
  readonly fields: readonly string[] | undefined;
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

  constructor() {
    collectDefaultMetrics({ register: this.registry, eventLoopMonitoringPrecision: 100 });
  }

  count({ route, status, fields = [], ms }: Answered): void {
    this.durations.observe({ route, status }, ms / 1000);
    for (const field of fields) this.operations.inc({ field });
  }
}
