import { LogDogError } from '@logdog/base';
import type { Dispatcher } from '@logdog/tasks';
import type { Reminder } from '@logdog/tasks/cloud';
import { encode, logdog } from '@logdog/wire';
import type { PubSub, PubSubSettings } from './pubsub.ts';

const TASKS_AT_ONCE = 4;
/** This is larger than any task. */
const TASK_BYTES = 128 * 1024;

/** Returns the ID of the Pub/Sub topic for a task class's topic. Its subscription has the same ID. */
export function taskTopicId({ topic }: PubSubSettings, classTopic: string): string {
  return `${topic}-${classTopic}`;
}

/** Carries the tasks of classes that name a topic. */
export class TaskTopics {
  constructor(private readonly pubSub: PubSub) {}

  /** Sends a task for a `ReminderDelivery`. Pub/Sub has no task names, so a task that is sent twice runs twice. */
  send({ topic, task }: Reminder): Promise<void> {
    const data = encode(logdog.store.TaskEnvelope, task ?? {});
    return this.pubSub.publish(taskTopicId(this.pubSub.settings, topic), data);
  }

  /** Runs a topic's tasks. The returned function stops, and aborts running tasks for another replica to take. */
  run(topic: string, dispatcher: Pick<Dispatcher, 'execute'>): () => Promise<void> {
    const flow = {
      maxBytes: TASKS_AT_ONCE * TASK_BYTES,
      maxMessages: TASKS_AT_ONCE,
      costOf: () => TASK_BYTES,
    };
    const id = taskTopicId(this.pubSub.settings, topic);
    return this.pubSub.consume(id, flow, async (data, { id: taskId, stopping }) => {
      // Pub/Sub counts attempts only for a subscription that gives up after a hundred.
      const info = { attempt: 0, taskId, queue: topic, signal: stopping };
      const { outcome, error = outcome } = await dispatcher.execute(data, info);
      if (outcome === 'done' || outcome === 'ignore') return;
      throw new LogDogError(outcome === 'fatal' ? 'FAILED_PRECONDITION' : 'UNAVAILABLE', error);
    });
  }

  check(topic: string): Promise<void> {
    return this.pubSub.checkSubscription(taskTopicId(this.pubSub.settings, topic));
  }
}
