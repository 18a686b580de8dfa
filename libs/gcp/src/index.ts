// No Google library is loaded until its service is first called.

export { hasStatus } from './backend.ts';
export { BigtableStagingStore } from './bigtable.ts';
export { CloudLogging } from './cloud-logging.ts';
export { CloudQueues } from './cloud-queues.ts';
export { CloudArchiveStore } from './cloud-storage.ts';
export { CloudTasks, localCloudTasksClient } from './cloud-tasks.ts';
export { DatastoreDatabase } from './datastore.ts';
export { PubSub } from './pubsub.ts';
export { pubSubResources } from './pubsub-resources.ts';
export { explain, type Resource, type Resources } from './resource.ts';
export { bigtableResources, datastoreResources, storageResources } from './store-resources.ts';
export { exportResources, queueResources } from './task-resources.ts';
export { TaskTopics } from './task-topics.ts';
export { PubSubTransport } from './transport.ts';
export { objectReader } from './read-object.ts';
