import type { Backoff } from '@logdog/base';
import type { Transaction } from '@logdog/storage';
import type { MessageType } from '@logdog/wire';

/** A kind of task. Those who add one and the one who runs it share this, and nothing else. */
export interface TaskClass<Payload, Fields> {
  /** Stored with each task, so it must never change. */
  id: string;
  payload: MessageType<Payload, Fields>;
  /** Between the attempts of a task that fails. */
  backoff: Backoff;
}

export interface Attempt {
  /** From 0. */
  number: number;
  /** Aborted when the queue is stopping. The task is then run again after the next start. */
  signal: AbortSignal;
}

/** A task is done when its handler resolves, and is tried again if that throws. */
export type TaskHandler<Payload> = (payload: Payload, attempt: Attempt) => Promise<void>;

export interface Tasks {
  /** The task runs at least once if the transaction commits, and never if it does not. */
  add<P, F>(
    tx: Transaction,
    taskClass: TaskClass<P, F>,
    fields: NoInfer<F>,
    options?: { delayMs?: number },
  ): void;
  /** A handler must be safe to run twice for one task. */
  handle<P, F>(taskClass: TaskClass<P, F>, handler: TaskHandler<P>): void;
}
