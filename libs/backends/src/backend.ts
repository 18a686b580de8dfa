// What a backend provides to a server, and what it is given.

import type { Clock } from '@logdog/base';
import type { Config } from '@logdog/config';
import type { Database, StagingStore, Transport } from '@logdog/storage';
import type { QueueAdmin, Tasks } from '@logdog/tasks';
import type { PushReceiver } from '@logdog/tasks/cloud';
import type { Dependency, Logger, Metrics } from '@logdog/telemetry';

/** A task queue, as one server uses it. */
export interface TaskQueue {
  tasks: Tasks;
  /** Present where tasks arrive as HTTP requests. */
  pushes?: PushReceiver;
  /** Starts the work that no request asks for, such as polling for tasks. */
  start(): void;
  /** Stops the work that `start` began. It may be called more than once. */
  stop(): Promise<void>;
}

/**
 * Provides every store but the archive store, which is chosen from `ARCHIVE_STORES`. A server asks only for the
 * parts that it uses, so that it needs no settings or permissions for the others.
 */
export interface Backend {
  database(): Database;
  transport(): Transport;
  staging(): StagingStore;
  /** Returns the coordinator's task queue, with the `queues` that admins inspect. */
  coordinatorTasks(): TaskQueue & { queues: QueueAdmin };
  archivistTasks(): TaskQueue;
  /** Whether the backend has failed in a way that only a restart can mend. */
  isBroken?: () => boolean;
  /** The mark of the data's format. Only a backend that several servers share has it. */
  sharedFormat?: () => {
    formatVersion(): Promise<number | undefined>;
    markFormat(format: number): Promise<void>;
  };
}

export interface BackendContext {
  service: 'up' | 'coordinator' | 'collector' | 'archivist';
  /** The data folder, for a backend that keeps anything on this machine. */
  folder: string;
  config: Config;
  clock: Clock;
  logger: Logger;
  metrics: Metrics;
  opened: Opened;
}

/** What a server has opened so far, which it checks for `/readyz` and closes at its end. */
export class Opened {
  readonly dependencies: Dependency[] = [];
  /** The names of shared stores. The services of one deployment check that they use the same ones. */
  readonly storeNames: string[] = [];
  private readonly closeables: { close(): Promise<void> }[] = [];

  need(name: string, check: Dependency['check'], isOptional = false): void {
    this.dependencies.push({ name, check, isOptional });
  }

  keep<T extends { close(): Promise<void> }>(closeable: T): T {
    this.closeables.push(closeable);
    return closeable;
  }

  async close(): Promise<void> {
    await Promise.all(this.closeables.splice(0).map((each) => each.close()));
  }
}
