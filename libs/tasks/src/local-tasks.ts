import { hasCode, LogDogError, quote } from '@logdog/base';
import type { Database } from '@logdog/storage';
import { encode, logdog } from '@logdog/wire';
import { Dispatcher, type DispatcherOptions } from './dispatcher.ts';
import { type NewTask, Queue } from './queue.ts';
import { type Execute, type QueueSettings, Runner, type RunnerOptions } from './runner.ts';
import type { OutgoingTask } from './task-class.ts';

const DEDUPLICATE_MS = 3_600_000;

export interface LocalTasksOptions
  extends DispatcherOptions, Pick<RunnerOptions, 'onError' | 'onGiveUp'> {
  database: Database;
  queues: QueueSettings[];
}

/** Task classes on queues in the Database. A task commits with its transaction: it needs no reminder. */
export class LocalTasks {
  readonly dispatcher: Dispatcher;
  readonly runners: Runner[];

  constructor(options: LocalTasksOptions) {
    const { database, clock } = options;
    const execute: Execute = async ({ payload, attempts, name: taskId, queue }, signal) => {
      const info = { attempt: attempts - 1, taskId, queue, signal };
      const { outcome, error = '' } = await this.dispatcher.execute(payload, info);
      if (outcome === 'done' || outcome === 'ignore') return undefined;
      return { error, isFatal: outcome === 'fatal' };
    };
    this.runners = options.queues.map(
      (settings) =>
        new Runner(new Queue(database, clock, settings.name), settings, { ...options, execute }),
    );
    this.dispatcher = new Dispatcher(
      {
        addIn: (tx, task) => void this.runner(task.queue).queue.addUnnamedIn(tx, toNewTask(task)),
        submit: async (task) => {
          const named = task.name ? { name: task.name, holdNameMs: DEDUPLICATE_MS } : {};
          const [result] = await this.runner(task.queue).queue.add([
            { ...toNewTask(task), ...named },
          ]);
          if (result instanceof Error && !hasCode(result, 'ALREADY_EXISTS')) throw result;
        },
        cancel: async (tag) => {
          for (const { queue } of this.runners) await queue.purge({ tag });
        },
      },
      options,
    );
  }

  runner(name: string): Runner {
    const runner = this.runners.find(({ queue }) => queue.name === name);
    if (runner) return runner;
    throw noSuchQueue(
      name,
      this.runners.map(({ queue }) => queue.name),
    );
  }

  /** Frees the tasks that a dead process was running. Only for a process that has the Database to itself. */
  async recoverLeases(): Promise<void> {
    for (const { queue } of this.runners) await queue.recoverLeases();
  }

  start(): void {
    for (const runner of this.runners) runner.start();
  }

  async stop(): Promise<void> {
    await Promise.all(this.runners.map((runner) => runner.stop()));
  }
}

function toNewTask({ envelope, tag, retry }: OutgoingTask): NewTask {
  return {
    payload: encode(logdog.store.TaskEnvelope, envelope),
    etaMs: envelope.etaMs,
    tag,
    retry,
  };
}

/** Decodes a task's envelope, which has its class and title. Returns an empty envelope if it is damaged. */
export function describeTask({ payload }: { payload: Uint8Array }): logdog.store.TaskEnvelope {
  try {
    return logdog.store.TaskEnvelope.decode(payload);
  } catch {
    return new logdog.store.TaskEnvelope();
  }
}

export function noSuchQueue(name: string, known: readonly string[]): LogDogError {
  return new LogDogError(
    'NOT_FOUND',
    `There is no queue ${quote(name)}: use ${known.join(' or ')}.`,
  );
}
