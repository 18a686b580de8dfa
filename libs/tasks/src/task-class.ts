import type { Transaction } from '@logdog/storage';
import type { logdog, MessageType } from '@logdog/wire';

/** A kind of task. The code that adds such tasks and the code that runs them share this, and nothing else. */
export type TaskClass<Payload, Fields> = {
  /** Up to 100 of `a-z A-Z 0-9 _ . -`. It is stored with each task, so it must never change. */
  id: string;
  /** The payload's message type. No two classes may have the same type. */
  payload: MessageType<Payload, Fields>;
  /** Whether its tasks are added in a transaction, outside one, or as the caller likes. */
  kind: 'transactional' | 'non-transactional' | 'follows-caller';
} & (
  | { queue: string | ((payload: Payload) => string); target?: Target; topic?: never }
  /**
   * Its tasks go through Pub/Sub, so they have no delay and no deduplication. On the Database, a
   * queue of this name stands for the topic.
   */
  | { topic: string; queue?: never; target?: never }
);

/** Where a class's pushes go, if not to the delivery's own URL. The route is under /internal/tasks/. */
interface Target {
  host?: string;
  route?: string;
}

export interface TaskOptions {
  /** Set at most one of `delayMs` and `etaMs`, and no more than 30 days ahead. */
  delayMs?: number;
  etaMs?: number;
  /** The title is shown in logs and listings. */
  title?: string;
  /** `cancel` finds tasks by this tag. */
  tag?: string;
  traceparent?: string;
  /** Retry options to use instead of the queue's. Cloud Tasks has none per task, and ignores these. */
  retry?: logdog.store.RetryOptions;
}

export interface SubmitOptions extends TaskOptions {
  /** Another task with the same class and key within about an hour is silently ignored. */
  deduplicationKey?: string;
}

export interface ExecutionInfo {
  /** The attempt's number, from 0. */
  attempt: number;
  taskId: string;
  queue: string;
  /** When the task was first meant to run. */
  etaMs: number;
  traceparent: string | undefined;
  /** Aborted when the attempt is no longer wanted. The task is then run again. */
  signal: AbortSignal;
}

/** A task is done when its handler resolves. Any error but `FatalTaskError` or `IgnoreTask` causes a retry. */
export type TaskHandler<Payload> = (payload: Payload, info: ExecutionInfo) => Promise<void>;

/** The task can never succeed. */
export class FatalTaskError extends Error {}
/** The task is no longer needed. */
export class IgnoreTask extends Error {}

export interface Tasks {
  /** The task runs at least once if the transaction commits, and never if it does not. */
  add<P, F>(tx: Transaction, of: TaskClass<P, F>, fields: NoInfer<F>, options?: TaskOptions): void;
  /** Once this resolves, the task runs at least once. */
  submit<P, F>(of: TaskClass<P, F>, fields: NoInfer<F>, options?: SubmitOptions): Promise<void>;
  /** A handler must be safe to run twice for one task, even at the same time. */
  handle<P, F>(of: TaskClass<P, F>, handler: TaskHandler<P>): void;
  /** Deletes the waiting tasks with a tag, where the delivery can. Their handlers must cope if not. */
  cancel(tag: string): Promise<void>;
}

/** A task on its way to a queue. */
export interface OutgoingTask extends Pick<TaskOptions, 'tag' | 'retry'> {
  /** The name of the task's queue, or of its topic if `isTopic` is set. */
  queue: string;
  isTopic: boolean;
  /** Set if the task is to be deduplicated. */
  name?: string;
  envelope: logdog.store.TaskEnvelope;
  target?: Target;
}

/** How tasks reach their queues. */
export interface Delivery {
  addIn(tx: Transaction, task: OutgoingTask): void;
  /** If the task's name has been used recently, this succeeds and adds nothing. */
  submit(task: OutgoingTask): Promise<void>;
  cancel(tag: string): Promise<void>;
}

function cannotAdd(): never {
  throw new Error('This process only runs tasks, and cannot add one.');
}

/** For a process that only runs tasks. */
export const NO_DELIVERY: Delivery = { addIn: cannotAdd, submit: cannotAdd, cancel: cannotAdd };
