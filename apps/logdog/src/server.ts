import { ArchivistModule } from '@logdog/archivist';
import { systemClock } from '@logdog/base';
import { CollectorModule } from '@logdog/collector';
import { CoordinatorModule } from '@logdog/coordinator';
import { openDataFolder } from '@logdog/embedded';
import {
  checkListenAddress,
  createLocalTasks,
  DEFAULT_CONFIG,
  type Environment,
  type HttpServer,
  startHttpServer,
} from '@logdog/service';
import type { LocalTasks } from '@logdog/tasks';
import { collectDefaultMetrics, Registry } from 'prom-client';

export interface ServerOptions
  extends Pick<Environment, 'logger'>, Partial<Pick<Environment, 'clock' | 'config' | 'identify'>> {
  folder: string;
  address: string;
  port: number;
}

export interface Server extends HttpServer {
  environment: Environment;
  /** They do not run until they are started, so that a test can drive them by hand. */
  tasks: LocalTasks;
}

/** Starts all three services in this process, on the embedded backends. */
export async function startServer(options: ServerOptions): Promise<Server> {
  const {
    logger,
    clock = systemClock,
    config = DEFAULT_CONFIG,
    identify = () => ({ isAdmin: true }),
  } = options;
  // A refusal should not leave a new data folder behind.
  checkListenAddress(options.address);
  const data = await openDataFolder(options.folder);
  try {
    const metrics = new Registry();
    collectDefaultMetrics({ register: metrics });
    const tasks = createLocalTasks({ database: data.database, clock, logger, metrics });
    // The folder's lock shows that whoever held these has died.
    await tasks.recoverLeases();
    const shared = { clock, logger, metrics, config, identify };
    const environment = { ...data, ...shared, tasks: tasks.dispatcher, queues: tasks };

    const modules = [CoordinatorModule, CollectorModule, ArchivistModule];
    const http = await startHttpServer(modules, environment, options);
    const close = async () => {
      await http.close();
      await tasks.stop();
      await data.close();
    };
    return { url: http.url, environment, tasks, close };
  } catch (error) {
    await data.close();
    throw error;
  }
}
