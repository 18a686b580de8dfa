// The backend of `logdog up`: LMDB and plain files in one folder, which one process has to itself.

import { LogDogError } from '@logdog/base';
import { openArchiveFolder, openDataFolder } from '@logdog/embedded';
import type { ArchiveStore } from '@logdog/storage';
import { LocalQueues } from '@logdog/tasks';
import type { Backend, BackendContext } from './backend.ts';
import { createLocalTasks } from './queues.ts';

export async function openEmbedded({
  folder,
  clock,
  logger,
  metrics,
  opened,
}: BackendContext): Promise<Backend> {
  const { database, transport, staging, isBroken } = opened.keep(
    await openDataFolder(folder, { warn: (message) => logger.warn(message) }),
  );
  opened.need('The database', async () => {
    if (isBroken())
      throw new LogDogError('UNAVAILABLE', 'The data folder has failed: start the server again.');
    await database.get('readyz').catch((cause: unknown) => {
      throw new LogDogError('UNAVAILABLE', 'The database cannot be read: check it.', { cause });
    });
  });
  // A server with a full disk is still worth reading from, and deleting runs on.
  opened.need('Staging', () => staging.check(), true);
  const local = createLocalTasks(database, clock, logger, metrics);
  // The folder's lock shows that whoever held these leases has died.
  await local.recoverLeases();
  const queue = Object.assign(local, { tasks: local.dispatcher, queues: new LocalQueues(local) });
  return {
    database: () => database,
    transport: () => transport,
    staging: () => staging,
    coordinatorTasks: () => queue,
    archivistTasks: () => queue,
    isBroken,
  };
}

export function openFiles({ folder }: BackendContext): Promise<ArchiveStore> {
  return openArchiveFolder(folder);
}
