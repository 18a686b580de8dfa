import type { Clock, Rush } from '@logdog/base';
import type { StagingStore, Transport } from '@logdog/storage';
import type { Logger, Metrics } from '@logdog/telemetry';
import { type CoordinatorServices, totalBytes } from '@logdog/wire';
import { Collector } from './collector.ts';

interface CollectorParts {
  transport: Pick<Transport, 'subscribe'>;
  staging: StagingStore;
  coordinator: CoordinatorServices;
  /** It is told of each bundle, for an archivist in the same process. */
  rush?: Rush;
  clock: Clock;
  logger: Logger;
  metrics: Metrics;
}

/** Starts to stage the transport's bundles. Returns a function that stops, and waits for bundles under way. */
export function startCollector({
  transport,
  staging,
  coordinator,
  rush,
  clock,
  logger,
  metrics,
}: CollectorParts): () => Promise<void> {
  const collector = new Collector(coordinator, staging, logger, metrics);
  const lagSeconds = metrics.histogram(
    'logdog_ingest_lag_seconds',
    'From when the transport took a bundle to the end of each attempt to stage it.',
    [],
    [0.01, 0.05, 0.25, 1, 5, 15, 30, 60, 300, 3600],
  );
  return transport.subscribe((bundle) => {
    // The lag does not count from the bundle's own time: an agent's clock may be wrong, and its spool
    // days old. Attempts that fail count too, or an outage would show as no lag at all.
    const sinceMs = bundle.queuedMs ?? clock.nowMs();
    rush?.note(totalBytes(bundle.streams));
    return collector
      .collect(bundle)
      .finally(() => lagSeconds.observe(Math.max(0, clock.nowMs() - sinceMs) / 1000));
  });
}
