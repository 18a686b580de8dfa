// The backend of the three separate services: Datastore, Pub/Sub, Bigtable and Cloud Tasks.

import { lazily, messageOf } from '@logdog/base';
import { ARCHIVE_STREAM, CLEAN_STAGING, EXPORT_TOPIC } from '@logdog/catalog';
import { CloudSettings } from '@logdog/config';
import {
  BigtableStagingStore,
  CloudArchiveStore,
  CloudQueues,
  CloudTasks,
  DatastoreDatabase,
  PubSub,
  PubSubTransport,
  TaskTopics,
} from '@logdog/gcp';
import type { ArchiveStore } from '@logdog/storage';
import { Dispatcher, NO_DELIVERY } from '@logdog/tasks';
import { PushReceiver, ReminderDelivery, SpreadSweep } from '@logdog/tasks/cloud';
import type { Backend, BackendContext } from './backend.ts';
import { callReporting } from './cloud-calls.ts';
import { CLOUD_QUEUES, taskReporting } from './queues.ts';

const ARCHIVIST_CLASSES = [ARCHIVE_STREAM.id, CLEAN_STAGING.id];

/**
 * A coordinator can take bundles without the staging store or the archive store. If every replica left the load
 * balancer because one of those was down, builds would lose their output.
 */
const areStoresOptional = ({ service }: BackendContext) => service === 'coordinator';

export function openGoogleCloud(context: BackendContext): Backend {
  const { service, config, clock, logger, metrics, opened } = context;
  const settings = new CloudSettings(config);
  const calls = callReporting(context);
  const deadLetters = metrics.counter(
    'logdog_dead_letters_total',
    'Messages that can never succeed, and went to the dead-letter topic.',
  );
  const pubSub = lazily(() =>
    opened.keep(
      new PubSub(settings.pubsub(), {
        ...calls,
        onError: (error) =>
          logger.warn({ reason: messageOf(error) }, 'Pub/Sub will be tried again'),
        onDeadLetter(letter) {
          deadLetters.inc();
          logger.warn(letter, 'A message went to the dead-letter topic');
        },
      }),
    ),
  );
  const database = lazily(() => {
    const datastore = opened.keep(new DatastoreDatabase(settings.datastore(), calls));
    opened.need('Datastore', () => datastore.check());
    return datastore;
  });

  return {
    database,
    sharedFormat: database,

    transport() {
      const { topic, subscription } = pubSub().settings;
      opened.need('Pub/Sub', () =>
        service === 'collector'
          ? pubSub().checkSubscription(subscription)
          : pubSub().checkTopic(topic),
      );
      return new PubSubTransport(pubSub());
    },

    staging() {
      const staging = opened.keep(new BigtableStagingStore(settings.bigtable(), calls));
      opened.storeNames.push(staging.name);
      opened.need('Bigtable', () => staging.check(), areStoresOptional(context));
      return staging;
    },

    coordinatorTasks() {
      const cloudTasks = opened.keep(new CloudTasks(settings.tasks(), calls));
      opened.need('Cloud Tasks', () => cloudTasks.check('archive'), true);
      const topics = new TaskTopics(pubSub());
      const { coordinator: ownUrl, archivist: archivistUrl } = settings.pushUrls();
      const { sweepEveryMs: everyMs } = settings.tasks();
      const delivery = new ReminderDelivery({
        database: database(),
        clock,
        sweepEveryMs: everyMs,
        send: (reminder) => (reminder.topic ? topics : cloudTasks).send(reminder),
        pushHost: (classId) => (ARCHIVIST_CLASSES.includes(classId) ? archivistUrl : ownUrl),
        onError: (error) =>
          logger.warn({ reason: messageOf(error) }, 'A task waits for a later sweep'),
      });
      const tasks = new Dispatcher(delivery, taskReporting(clock, logger, metrics));
      const spread = new SpreadSweep({ tasks, delivery, database: database(), clock, everyMs });
      const sweep = () => spread.start();
      const pushers = { ...settings.pushers(), audience: ownUrl };
      return {
        tasks,
        queues: new CloudQueues(
          cloudTasks,
          CLOUD_QUEUES.map(({ name }) => name),
        ),
        pushes: new PushReceiver({ ...pushers, dispatcher: tasks, sweep, clock }),
        start: () => delivery.startSweeping(sweep),
        stop: () => delivery.stop(),
      };
    },

    archivistTasks() {
      const tasks = new Dispatcher(NO_DELIVERY, taskReporting(clock, logger, metrics));
      const topics = settings.logging() && new TaskTopics(pubSub());
      if (topics) opened.need('Pub/Sub', () => topics.check(EXPORT_TOPIC), true);
      const pushers = { ...settings.pushers(), audience: settings.pushUrls().archivist };
      let stopExports: (() => Promise<void>) | undefined;
      return {
        tasks,
        pushes: new PushReceiver({ ...pushers, dispatcher: tasks, clock }),
        start: () => (stopExports = topics?.run(EXPORT_TOPIC, tasks)),
        stop: async () => stopExports?.(),
      };
    },
  };
}

export function openCloudStorage(context: BackendContext): ArchiveStore {
  const { config, opened } = context;
  const archives = new CloudArchiveStore(
    new CloudSettings(config).storage(),
    callReporting(context),
  );
  opened.storeNames.push(archives.url(''));
  opened.need('Cloud Storage', () => archives.check(), areStoresOptional(context));
  return archives;
}
