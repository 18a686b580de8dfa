import { invalidArgument, LogDogError, quote, within } from '@logdog/base';
import { type Database, keysUnder, scanAll } from '@logdog/storage';
import { Queue, type QueueSettings, Runner } from '@logdog/tasks';
import type { Logger } from '@logdog/telemetry';
import { encode, logdog } from '@logdog/wire';
import { fromMs, pageSize, parseName, v2 } from './api.ts';
import { push, type PusherOptions } from './pusher.ts';
import { applyUpdate, toQueue, toSettings } from './queue-settings.ts';

const { QueueRecord } = logdog.store;
const { RUNNING, PAUSED } = v2.Queue.State;

const PREFIX = 'cloud-queue/';
/** How long a hard reset waits for the tasks that are running. */
export const RESET_WAIT_MS = 10_000;

export interface QueuesOptions extends PusherOptions {
  database: Database;
  logger: Logger;
  /** Whether a purge also frees the names of tasks for reuse, and waits for running tasks. */
  hardReset: boolean;
}

/** Implements the queue methods of Cloud Tasks. Each queue has a runner. */
export class Queues {
  private readonly runners = new Map<string, Runner>();
  private changing: Promise<unknown> = Promise.resolve();

  constructor(private readonly options: QueuesOptions) {}

  async start(): Promise<void> {
    for await (const { value } of scanAll(this.options.database, keysUnder(PREFIX))) {
      await this.open(QueueRecord.decode(value));
    }
  }

  async stop(): Promise<void> {
    await this.changing;
    await Promise.all([...this.runners.values()].map((runner) => runner.stop()));
  }

  runner(name: string): Runner {
    parseName('queue', name);
    const runner = this.runners.get(name);
    if (runner) return runner;
    throw new LogDogError('NOT_FOUND', `There is no queue ${quote(name)}: create it first.`);
  }

  get(name: string): v2.Queue {
    return toQueue(this.runner(name).settings);
  }

  list({
    parent,
    filter,
    pageToken,
    pageSize: asked,
  }: v2.ListQueuesRequest): v2.IListQueuesResponse {
    parseName('location', parent);
    const [, state] = /^\s*state\s*[:=]\s*(RUNNING|PAUSED|DISABLED)\s*$/.exec(filter) ?? [];
    if (filter && !state)
      throw invalidArgument(
        `The filter ${quote(filter)} is not understood: use one like "state: PAUSED".`,
      );
    const found = [...this.runners.keys()]
      .filter((name) => name.startsWith(`${parent}/`) && name > pageToken)
      .sort()
      .map((name) => this.get(name))
      .filter((queue) => !state || v2.Queue.State[Number(queue.state)] === state);
    const queues = found.slice(0, pageSize(asked));
    return { queues, nextPageToken: found.length > queues.length ? queues.at(-1)?.name : '' };
  }

  create(parent: string, queue: v2.IQueue): Promise<v2.Queue> {
    return this.oneAtATime(() => {
      const name = queue.name ?? '';
      if (parseName('queue', name).parent !== parent) {
        throw invalidArgument(
          `The queue ${quote(name)} is not in ${quote(parent)}: make the two agree.`,
        );
      }
      if (!this.runners.has(name)) return this.save(applyUpdate(blank(name), queue, []));
      throw new LogDogError(
        'ALREADY_EXISTS',
        `The queue ${quote(name)} exists already: update it.`,
      );
    });
  }

  /** Updates a queue, or creates it if it does not exist. */
  update(queue: v2.IQueue, mask: string[]): Promise<v2.Queue> {
    return this.oneAtATime(() => {
      const name = queue.name ?? '';
      parseName('queue', name);
      return this.save(
        applyUpdate(this.runners.has(name) ? this.get(name) : blank(name), queue, mask),
      );
    });
  }

  setPaused(name: string, paused: boolean): Promise<v2.Queue> {
    const state = paused ? PAUSED : RUNNING;
    return this.oneAtATime(() => this.save(Object.assign(this.get(name), { state })));
  }

  purge(name: string): Promise<v2.Queue> {
    return this.oneAtATime(async () => {
      const runner = this.runner(name);
      await (this.options.hardReset ? this.reset(runner) : runner.queue.purge());
      return this.save(
        Object.assign(this.get(name), { purgeTime: fromMs(this.options.clock.nowMs()) }),
      );
    });
  }

  delete(name: string): Promise<void> {
    return this.oneAtATime(async () => {
      const runner = this.runner(name);
      this.runners.delete(name);
      await runner.stop();
      await runner.queue.purge();
      await runner.queue.forgetNames();
      await this.options.database.transact(async (tx) => tx.delete(PREFIX + name));
    });
  }

  /** Purges a queue while it is paused, since a task that adds its own successor would otherwise outrun the purge. */
  private async reset(runner: Runner): Promise<void> {
    const { settings, queue } = runner;
    await runner.configure(new QueueRecord(Object.assign({}, settings, { paused: true })));
    try {
      const hasEnded = await within(this.options.clock, RESET_WAIT_MS, runner.idle());
      await queue.purge();
      if (!hasEnded) {
        const message = `A task of ${quote(queue.name)} is still running: let it end, and purge again.`;
        throw new LogDogError('DEADLINE_EXCEEDED', message);
      }
      await queue.forgetNames();
    } finally {
      await runner.configure(settings);
    }
  }

  private async save(queue: v2.Queue): Promise<v2.Queue> {
    const settings = toSettings(queue);
    const { name } = settings;
    await this.options.database.transact(async (tx) =>
      tx.put(PREFIX + name, encode(QueueRecord, settings)),
    );
    await (this.runners.get(name)?.configure(settings) ?? this.open(settings));
    return toQueue(settings);
  }

  private async open(settings: QueueSettings): Promise<void> {
    const { database, clock, logger } = this.options;
    const runner: Runner = new Runner(new Queue(database, clock, settings.name), settings, {
      clock,
      execute: async (task, signal) => {
        const failure = await push(task, toQueue(runner.settings), signal, this.options);
        const details = { queue: task.queue, task: task.name, attempt: task.attempts - 1 };
        if (failure) logger.info({ ...details, reason: failure.error }, 'A push failed');
        else logger.debug(details, 'Pushed a task');
        return failure;
      },
      onGiveUp: ({ queue, name }) =>
        logger.warn({ queue, task: name }, 'A task has had all its attempts'),
      onError: (err) => logger.error({ err }, 'A queue cannot use its database'),
    });
    await runner.queue.recoverLeases();
    this.runners.set(settings.name, runner);
    runner.start();
  }

  private oneAtATime<T>(change: () => Promise<T>): Promise<T> {
    const result = this.changing.then(change);
    this.changing = result.catch(() => undefined);
    return result;
  }
}

function blank(name: string): v2.Queue {
  return v2.Queue.create({ name, state: RUNNING });
}
