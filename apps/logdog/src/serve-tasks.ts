import { once } from 'node:events';
import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { LogDogError, messageOf, quote, systemClock } from '@logdog/base';
import { openDataFolder } from '@logdog/embedded';
import { isLoopback } from '@logdog/names';
import { startTaskServer } from '@logdog/task-server';
import { createLogger, type LogLevel } from '@logdog/telemetry';
import { stopSignal } from './stop-signal.ts';

export interface ServeTasksFlags {
  port: number;
  listen: string;
  data?: string;
  queue?: string[];
  hardReset?: boolean;
  oidcIssuer?: string;
  oidcKey?: string;
  logLevel?: LogLevel;
}

async function readKey(path: string): Promise<Buffer> {
  return readFile(path).catch((error: unknown) => {
    throw new LogDogError(
      'INVALID_ARGUMENT',
      `Cannot read ${quote(path)} (${messageOf(error)}): check --oidc-key.`,
    );
  });
}

export async function serveTasks(flags: ServeTasksFlags): Promise<void> {
  const logger = createLogger(flags.logLevel ?? 'info');
  const { LOGDOG_TASKS_QUEUES: fromEnvironment = '', APP_ENGINE_EMULATOR_HOST: appEngineHost } =
    process.env;
  const queues = [...(flags.queue ?? []), ...fromEnvironment.split(/[\s,]+/).filter(Boolean)];
  const signingKey = flags.oidcKey === undefined ? undefined : await readKey(flags.oidcKey);
  const stopped = once(stopSignal(), 'abort');

  const folder = flags.data || (await mkdtemp(join(tmpdir(), 'logdog-tasks-')));
  const data = await openDataFolder(folder);
  try {
    const { port, listen: address, hardReset, oidcIssuer: issuerUrl } = flags;
    const options = { port, address, hardReset, issuerUrl, signingKey, queues, appEngineHost };
    const server = await startTaskServer({
      ...options,
      database: data.database,
      clock: systemClock,
      logger,
    });
    if (!isLoopback(address))
      logger.warn({ address }, 'Anyone who can reach this port can have it send requests');
    logger.info({ address, port: server.port, issuer: server.issuerUrl }, 'Serving');
    await stopped;
    await server.close();
    logger.info('Stopped');
  } finally {
    await data.close();
    if (!flags.data) await rm(folder, { recursive: true });
  }
}
