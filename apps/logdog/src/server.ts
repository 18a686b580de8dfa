import { ArchivistModule } from '@logdog/archivist';
import { systemClock } from '@logdog/base';
import { CollectorModule } from '@logdog/collector';
import { CoordinatorModule } from '@logdog/coordinator';
import { openDataFolder } from '@logdog/embedded';
import {
  checkListenAddress,
  createTaskQueue,
  type Environment,
  type HttpServer,
  startHttpServer,
} from '@logdog/service';
import { collectDefaultMetrics, Registry } from 'prom-client';

export interface ServerOptions extends Pick<Environment, 'logger'> {
  folder: string;
  address: string;
  port: number;
  clock?: Environment['clock'];
}

/** Starts all three services in this process, on the embedded backends. */
export async function startServer(
  options: ServerOptions,
): Promise<HttpServer & { environment: Environment }> {
  const { logger, clock = systemClock } = options;
  // A refusal should not leave a new data folder behind.
  checkListenAddress(options.address);
  const data = await openDataFolder(options.folder);
  const metrics = new Registry();
  collectDefaultMetrics({ register: metrics });
  const tasks = createTaskQueue({ database: data.database, clock, logger, metrics });
  const environment = { ...data, tasks, clock, logger, metrics };

  const modules = [CoordinatorModule, CollectorModule, ArchivistModule];
  const http = await startHttpServer(modules, environment, options).catch(
    async (error: unknown) => {
      await data.close();
      throw error;
    },
  );
  tasks.start();
  return {
    url: http.url,
    environment,
    async close() {
      await http.close();
      await tasks.stop();
      await data.close();
    },
  };
}
