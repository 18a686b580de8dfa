import type { v1 } from '@google-cloud/pubsub';
import { Budget, isTransient, LogDogError, messageOf, type Share } from '@logdog/base';
import { type Backend, type Context, Service } from './backend.ts';
import { MAX_MESSAGE_BYTES, Publisher } from './publisher.ts';
import {
  EMULATOR_PULL_TIMEOUT_MS,
  type Message,
  PULL_AGAIN_MS,
  PULL_TIMEOUT_MS,
  Subscription,
} from './subscription.ts';

export interface PubSubSettings extends Backend {
  /** The topic for bundles. The topics for tasks are named after it. */
  topic: string;
  subscription: string;
  deadLetterTopic: string;
  /** The most bytes that a collector works on at once, and the most that it holds while it pulls more. */
  flowControlBytes: number;
}

export interface PubSubContext extends Context {
  /** Called with each failure that will be retried. */
  onError: (error: unknown) => void;
  onDeadLetter: (letter: Record<string, string>) => void;
}

export interface Flow {
  /** The limits on what is held, and on what is handled at once. */
  maxBytes: number;
  maxMessages: number;
  /** The bytes that a message counts for, until its handler shrinks its share. */
  costOf: (data: Buffer) => number;
}

export const topicName = ({ project }: Backend, id: string) => `projects/${project}/topics/${id}`;
export const subscriptionName = ({ project }: Backend, id: string) =>
  `projects/${project}/subscriptions/${id}`;

export function subscriberService(
  backend: Backend,
  context: Context,
): Service<v1.SubscriberClient> {
  return Service.overGrpc('Pub/Sub', backend, context, async (options) => {
    const { SubscriberClient } =
      await import('@google-cloud/pubsub/build/src/v1/subscriber_client.js');
    return new SubscriberClient(options);
  });
}

/** Topics and subscriptions of one project, by their short names. */
export class PubSub {
  private readonly publisher: Publisher;
  private readonly subscriber: Service<v1.SubscriberClient>;
  /** By subscription, why the latest attempt to pull from it failed, and when. */
  private readonly failures = new Map<string, { error: Error; atMs: number }>();

  constructor(
    readonly settings: PubSubSettings,
    private readonly context: PubSubContext,
  ) {
    this.publisher = new Publisher(settings, context);
    this.subscriber = subscriberService(settings, context);
  }

  publish(topic: string, data: Buffer): Promise<void> {
    return this.publisher.publish(topicName(this.settings, topic), { data });
  }

  /**
   * Acknowledges each message once its handler has resolved. After a transient error the message is offered again,
   * and after any other it is a dead letter. The returned function stops, and waits for running handlers.
   */
  consume(
    subscription: string,
    flow: Flow,
    handler: (
      data: Buffer,
      about: { id: string; publishedMs: number; share: Share; stopping: AbortSignal },
    ) => Promise<void>,
  ): () => Promise<void> {
    const { clock } = this.subscriber;
    const budget = new Budget(flow.maxBytes);
    const pulling = new Subscription(
      this.subscriber,
      subscriptionName(this.settings, subscription),
      {
        ...flow,
        pullTimeoutMs:
          'emulator' in this.settings.access ? EMULATOR_PULL_TIMEOUT_MS : PULL_TIMEOUT_MS,
        clock,
        take: (message, stopping) =>
          budget.spend(flow.costOf(message.data), async (share) => {
            if (stopping.aborted) return false;
            try {
              const { data, ...about } = message;
              await handler(data, { ...about, share, stopping });
              return true;
            } catch (error) {
              // Give the message back at once, so that it takes no room. The retry policy spaces the attempts.
              return !isTransient(error) && (await this.deadLetter(subscription, message, error));
            }
          }),
        onError: (error, method) => {
          // A failure to pull tends to last, so it is reported only once.
          const shouldReport = method !== 'Pull' || !this.recentFailure(subscription);
          if (method === 'Pull')
            this.failures.set(subscription, { error: error as Error, atMs: clock.nowMs() });
          if (shouldReport) this.context.onError(error);
        },
      },
    );
    return () => pulling.stop();
  }

  checkTopic(topic: string): Promise<void> {
    return this.publisher.check(topicName(this.settings, topic));
  }

  /** Fails if the subscription is not there, or if pulling from it has just failed. */
  async checkSubscription(subscription: string): Promise<void> {
    const request = { subscription: subscriptionName(this.settings, subscription) };
    await this.subscriber.probe('GetSubscription', subscription, (client, options) =>
      client.getSubscription(request, options),
    );
    const failure = this.recentFailure(subscription);
    if (failure) throw failure;
  }

  async close(): Promise<void> {
    await Promise.all([this.publisher.close(), this.subscriber.close()]);
  }

  private recentFailure(subscription: string): Error | undefined {
    const { error, atMs = 0 } = this.failures.get(subscription) ?? {};
    return this.subscriber.clock.nowMs() - atMs < 2 * PULL_AGAIN_MS ? error : undefined;
  }

  private async deadLetter(subscription: string, { id, data }: Message, error: unknown) {
    const attributes = {
      subscription,
      messageId: id,
      code: error instanceof LogDogError ? error.code : 'UNKNOWN',
      reason: messageOf(error),
      ...(data.length > MAX_MESSAGE_BYTES && { cutFromBytes: String(data.length) }),
    };
    const topic = topicName(this.settings, this.settings.deadLetterTopic);
    try {
      await this.publisher.publish(topic, {
        data: data.subarray(0, MAX_MESSAGE_BYTES),
        attributes,
      });
    } catch (failure) {
      this.context.onError(failure);
      return false;
    }
    this.context.onDeadLetter(attributes);
    return true;
  }
}
