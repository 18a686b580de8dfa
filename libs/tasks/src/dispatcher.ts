import { createHash } from 'node:crypto';
import { type Clock, isTransient, LogDogError, messageOf, quote } from '@logdog/base';
import type { Transaction } from '@logdog/storage';
import { encode, logdog } from '@logdog/wire';
import {
  type Delivery,
  type ExecutionInfo,
  FatalTaskError,
  IgnoreTask,
  type OutgoingTask,
  type SubmitOptions,
  type TaskClass,
  type TaskHandler,
  type TaskOptions,
  type Tasks,
} from './task-class.ts';

const { TaskEnvelope } = logdog.store;

// Cloud Tasks' limits hold for every delivery, so that what works on a laptop works there.
const MAX_PAYLOAD_BYTES = 90_000;
export const MAX_AHEAD_MS = 30 * 86_400_000;
const MAX_TITLE_CHARACTERS = 300;

export const PUSH_ROUTE = '/internal/tasks/';

/** How an attempt can end, and the status that a push answers with. Any status but 2xx is retried. */
export const OUTCOME_STATUSES = {
  done: 200,
  fatal: 202,
  ignore: 204,
  undecodable: 400,
  'unknown-class': 404,
  error: 429,
  transient: 500,
} as const;

export interface Result {
  outcome: keyof typeof OUTCOME_STATUSES;
  /** Empty unless the class is one of ours, so that it is safe as a metric's label. */
  classId: string;
  title: string;
  attempt: number;
  error?: string;
}

export interface DispatcherOptions {
  clock: Clock;
  /** Keeps apart the deduplication keys of two deployments that share queues. */
  namespace?: string;
  onAdded?: (classId: string) => void;
  onResult?: (result: Result) => void;
}

interface Registered {
  taskClass: Pick<TaskClass<unknown, never>, 'id'> & {
    payload: { decode(b: Uint8Array): unknown };
  };
  handler?: TaskHandler<never>;
}

/** Knows the task classes: it turns payloads into tasks, and tasks into calls of their handlers. */
export class Dispatcher implements Tasks {
  private readonly classes = new Map<string, Registered>();

  constructor(
    private readonly delivery: Delivery,
    private readonly options: DispatcherOptions,
  ) {}

  /** Registers a class, as adding or handling a task also does. Two classes that clash are a programming error. */
  register<P, F>(taskClass: TaskClass<P, F>): Registered {
    const { id, payload, target } = taskClass;
    const known = this.classes.get(id);
    if (known?.taskClass === taskClass) return known;
    if (!/^[\w.-]{1,100}$/.test(id)) throw new Error(`${quote(id)} is no id for a task class.`);
    if (Boolean(taskClass.queue) === Boolean(taskClass.topic))
      throw new Error(`The task class ${id} must have a queue or a topic, and not both.`);
    if (!(target?.route ?? PUSH_ROUTE).startsWith(PUSH_ROUTE)) {
      throw new Error(`The route of the task class ${id} must be under ${PUSH_ROUTE}.`);
    }
    const twin = [...this.classes.values()].find((each) => each.taskClass.payload === payload);
    if (known ?? twin) throw new Error(`The task class ${id} has the id or message of another.`);
    const registered = { taskClass };
    this.classes.set(id, registered);
    return registered;
  }

  handle<P, F>(taskClass: TaskClass<P, F>, handler: TaskHandler<P>): void {
    const registered = this.register(taskClass);
    if (registered.handler)
      throw new Error(`The task class ${taskClass.id} has a handler already.`);
    registered.handler = handler;
  }

  add<P, F>(
    tx: Transaction,
    of: TaskClass<P, F>,
    fields: NoInfer<F>,
    options: TaskOptions = {},
  ): void {
    if (of.kind === 'non-transactional') throw misuse(of, 'cannot be added in a transaction');
    // A duplicate would be dropped after the commit, though its transaction counts on it to run.
    if ('deduplicationKey' in options) throw misuse(of, 'cannot be deduplicated in a transaction');
    this.delivery.addIn(tx, this.prepare(of, fields, options));
    tx.afterCommit(() => this.options.onAdded?.(of.id));
  }

  async submit<P, F>(
    of: TaskClass<P, F>,
    fields: NoInfer<F>,
    options: SubmitOptions = {},
  ): Promise<void> {
    if (of.kind === 'transactional') throw misuse(of, 'must be added in a transaction');
    const { deduplicationKey: key } = options;
    if (of.topic && key !== undefined) throw misuse(of, 'has a topic, so cannot be deduplicated');
    const identity = JSON.stringify([this.options.namespace ?? '', of.id, key]);
    const name =
      key === undefined ? undefined : createHash('sha256').update(identity).digest('hex');
    await this.delivery.submit({ ...this.prepare(of, fields, options), name });
    this.options.onAdded?.(of.id);
  }

  cancel(tag: string): Promise<void> {
    return this.delivery.cancel(tag);
  }

  /** Runs an encoded `TaskEnvelope`. It never rejects. */
  async execute(
    body: Uint8Array,
    info: Omit<ExecutionInfo, 'etaMs' | 'traceparent'>,
  ): Promise<Result> {
    const result: Result = {
      outcome: 'undecodable',
      classId: '',
      title: '',
      attempt: info.attempt,
    };
    let hasStarted = false;
    try {
      const { classId, payload, title, etaMs, traceparent } = TaskEnvelope.decode(body);
      const registered = this.classes.get(classId);
      result.title = title;
      if (!registered) {
        result.outcome = 'unknown-class';
        throw new Error(`The task class ${quote(classId)} is unknown here.`);
      }
      result.classId = classId;
      const message = registered.taskClass.payload.decode(payload) as never;
      hasStarted = true;
      if (!registered.handler)
        throw new FatalTaskError(`The task class ${classId} has no handler here.`);
      await registered.handler(message, { ...info, etaMs, traceparent: traceparent || undefined });
      result.outcome = 'done';
    } catch (error) {
      result.error = messageOf(error);
      if (hasStarted) result.outcome = outcomeOf(error);
    }
    this.options.onResult?.(result);
    return result;
  }

  private prepare<P, F>(of: TaskClass<P, F>, fields: F, options: TaskOptions): OutgoingTask {
    this.register(of);
    const { delayMs, title = '', tag, traceparent, retry } = options;
    if (delayMs !== undefined && options.etaMs !== undefined) {
      throw misuse(of, 'can have a delay or an ETA, not both');
    }
    if (of.topic && (delayMs ?? options.etaMs) !== undefined)
      throw misuse(of, 'has a topic, so cannot be delayed');
    const nowMs = this.options.clock.nowMs();
    const etaMs = Math.ceil(options.etaMs ?? nowMs + (delayMs ?? 0));
    if (!(etaMs - nowMs <= MAX_AHEAD_MS + 1)) throw misuse(of, 'cannot be over 30 days ahead');
    const payload = encode(of.payload, fields);
    if (payload.length > MAX_PAYLOAD_BYTES)
      throw misuse(of, `cannot be over ${MAX_PAYLOAD_BYTES} bytes`);

    const queue = of.topic === undefined ? of.queue : of.topic;
    const shortTitle = Buffer.from(title.slice(0, MAX_TITLE_CHARACTERS)).toString();
    return {
      queue: typeof queue === 'string' ? queue : queue(new of.payload(fields)),
      isTopic: of.topic !== undefined,
      envelope: new TaskEnvelope({
        classId: of.id,
        payload,
        title: shortTitle,
        etaMs,
        traceparent,
      }),
      target: of.target,
      tag,
      retry,
    };
  }
}

function outcomeOf(error: unknown): Result['outcome'] {
  if (error instanceof FatalTaskError) return 'fatal';
  if (error instanceof IgnoreTask) return 'ignore';
  return error instanceof LogDogError && isTransient(error) ? 'transient' : 'error';
}

function misuse({ id }: { id: string }, rule: string): Error {
  return new Error(`A task of the class ${id} ${rule}.`);
}
