export { Opened, type TaskQueue } from './backend.ts';
export { openLogSink } from './cloud-calls.ts';
export { ARCHIVE_STORES, BACKENDS } from './lists.ts';
export { CLOUD_QUEUES, createLocalTasks } from './queues.ts';
export { openRemoteCoordinator, RemoteCoordinator } from './remote-coordinator.ts';
