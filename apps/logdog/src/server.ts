// Puts a server together: one service, or all three for `logdog up`, on any backend.

import { startArchivist } from '@logdog/archivist';
import {
  ARCHIVE_STORES,
  BACKENDS,
  Opened,
  openLogSink,
  openRemoteCoordinator,
  type TaskQueue,
} from '@logdog/backends';
import { type Clock, lazily, Rush, systemClock, within } from '@logdog/base';
import { startCollector } from '@logdog/collector';
import type { Config } from '@logdog/config';
import { Coordinator } from '@logdog/coordinator';
import {
  checkListenAddress,
  type HttpServer,
  type Listening,
  type Service,
  startHttpServer,
} from '@logdog/http';
import { SectionJobs } from '@logdog/sections';
import { type Logger, Metrics, Readiness } from '@logdog/telemetry';
import { SECTIONS } from './sections.ts';

/** How long a starting server waits for the first checks of its stores. */
const WARM_UP_MS = 3000;

export interface ServerOptions extends Listening {
  service: Service;
  backend: keyof typeof BACKENDS;
  archiveStore: keyof typeof ARCHIVE_STORES;
  /** The data folder, if the backend or the archive store keeps anything on this machine. */
  folder?: string;
  grpcPort?: number;
  config: Config;
  logger: Logger;
  clock?: Clock;
  /** The folder of the built program, which has the code for threads. The default is the folder of this code. */
  builtFolder?: URL;
}

/** Starts a server, which answers requests at once. Tasks wait for `startTasks`, so a test can run them by hand. */
export async function startServer(options: ServerOptions) {
  const { service, config, logger, folder = '', clock = systemClock } = options;
  const { builtFolder = new URL('.', import.meta.url) } = options;
  const runs = (name: Service) => service === name || service === 'up';
  // This check comes first, as a refusal should not leave a new data folder behind.
  checkListenAddress(options.address, config);

  const opened = new Opened();
  const common = { service, config, clock, logger, metrics: new Metrics().withNodeMetrics() };
  const context = { ...common, folder, opened };
  const shell = { ...common, readiness: new Readiness(opened.dependencies, logger) };
  let stopCollector: (() => Promise<void>) | undefined;
  try {
    const logSink = runs('archivist') ? openLogSink(context) : undefined;
    const backend = await BACKENDS[options.backend](context);
    const archives = lazily(() => ARCHIVE_STORES[options.archiveStore](context));

    const sections = lazily(() => opened.keep(new SectionJobs(SECTIONS, builtFolder)));

    const rush = new Rush();
    let queue: TaskQueue | undefined;
    let coordinator: Coordinator | undefined;
    if (runs('coordinator')) {
      const stores = {
        database: backend.database(),
        transport: backend.transport(),
        staging: backend.staging(),
        archives: await archives(),
      };
      const { tasks, queues, pushes } = (queue = backend.coordinatorTasks());
      const { storeNames } = opened;
      coordinator = new Coordinator({
        ...shell,
        ...stores,
        tasks,
        queues,
        pushes,
        storeNames,
        builtFolder,
        sections: sections(),
        sharedFormat: backend.sharedFormat?.(),
      });
      await coordinator.upgrades.beforeServing();
    }
    const services = () => coordinator?.services ?? openRemoteCoordinator(context);
    if (runs('archivist')) {
      const { tasks } = (queue = backend.archivistTasks());
      const stores = { staging: backend.staging(), archives: await archives(), logSink };
      startArchivist({
        ...common,
        ...stores,
        tasks,
        rush,
        sections: sections(),
        coordinator: services(),
      });
    }
    const ofCollector = runs('collector') && {
      transport: backend.transport(),
      staging: backend.staging(),
      coordinator: services(),
    };

    // A check loads a store's library and connects, which the first request should not wait for.
    await within(
      systemClock,
      WARM_UP_MS,
      Promise.allSettled(opened.dependencies.map((each) => each.check())),
    );
    if (ofCollector) stopCollector = startCollector({ ...common, ...ofCollector, rush });
    const http: HttpServer & { grpcAddress?: string } = await (coordinator?.serve(options) ??
      startHttpServer([], { ...shell, pushes: queue?.pushes }, options));
    const stopping = new AbortController();
    let upgrading: Promise<void> | undefined;
    let indexing: Promise<void> | undefined;
    const upgrade = () => (upgrading ??= coordinator?.upgrades.keepUp(stopping.signal));
    return {
      ...http,
      ...{ ...common, backend, archives },
      startTasks() {
        queue?.start();
        void upgrade();
        indexing = coordinator?.indexer.keepUp(stopping.signal);
      },
      upgrade,
      indexer: coordinator?.indexer,
      close: async (graceMs = 0) => {
        stopping.abort();
        await Promise.all([queue?.stop(), upgrading, indexing, http.close(graceMs, stopCollector)]);
        // The last requests may have added tasks.
        await queue?.stop();
        await opened.close();
      },
    };
  } catch (error) {
    await stopCollector?.();
    await opened.close();
    throw error;
  }
}
