import { collectDefaultMetrics, Counter, Gauge, Histogram, Registry } from 'prom-client';

/** The metrics of one server. Each class adds its own. */
export class Metrics extends Registry {
  /** Adds Node's own metrics, such as memory and the event loop's delay. */
  withNodeMetrics(): this {
    collectDefaultMetrics({ register: this });
    return this;
  }

  /** Callers who ask for the same name share one counter. */
  counter(name: string, help: string, ...labelNames: string[]): Counter {
    const known = this.getSingleMetric(name) as Counter | undefined;
    return known ?? new Counter({ name, help, labelNames, registers: [this] });
  }

  /** `collect` is called before each scrape, for a value that must be computed on demand. */
  gauge(name: string, help: string, labelNames: string[] = [], collect?: () => Promise<void>) {
    return new Gauge({ name, help, labelNames, registers: [this], ...(collect && { collect }) });
  }

  /** The default buckets suit the seconds that a request takes. */
  histogram(
    name: string,
    help: string,
    labelNames: string[],
    buckets = [0.002, 0.01, 0.05, 0.25, 1, 5],
  ) {
    return new Histogram({ name, help, labelNames, buckets, registers: [this] });
  }
}

export type { Counter, Gauge };
