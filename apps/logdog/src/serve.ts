import { once } from 'node:events';
import { systemClock, within } from '@logdog/base';
import { watchConfig } from '@logdog/config';
import type { Service } from '@logdog/http';
import { type ConfigFlags, configure } from './configure.ts';
import { spaceOutCollections } from './heap.ts';
import { startServer } from './server.ts';
import { stopSignal } from './stop-signal.ts';

/** How long a stop waits for requests, and how long in all. Kubernetes kills a process after 30 seconds. */
const REQUEST_GRACE_MS = 20_000;
const STOP_MS = 25_000;

export interface ServeFlags extends ConfigFlags {
  port: number;
  grpcPort?: number;
  listen: string;
}

/** Runs one service until it is asked to end. It starts even if its stores are down, which `/readyz` reports. */
export async function serve(service: Service, flags: ServeFlags): Promise<void> {
  const { config, logger: plain, source } = await configure(flags);
  const logger = plain.child({ service });
  const asked = stopSignal();
  const stopped = once(asked, 'abort');
  const server = await startServer({
    ...{ service, backend: 'gcp', archiveStore: 'gcs', config, logger },
    ...{ address: flags.listen, port: flags.port, grpcPort: flags.grpcPort },
  });
  if (source) void watchConfig(source, server, asked);
  spaceOutCollections();
  server.startTasks();
  logger.info({ url: server.url, grpc: server.grpcAddress }, 'Serving');

  await stopped;
  logger.info('Draining');
  const stopping = server
    .close(REQUEST_GRACE_MS)
    .catch((err: unknown) => logger.error({ err }, 'Stopping failed'));
  if (await within(systemClock, STOP_MS, stopping)) logger.info('Stopped');
  else logger.warn('Stopped with work under way, which another replica will be given');
  // A call that hangs, to a store or another service, would keep the process alive.
  process.exit(0);
}
