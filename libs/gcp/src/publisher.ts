// This is the only entry point of the library that the butler loads.

import type { v1 } from '@google-cloud/pubsub';
import { cutToBytes, invalidArgument } from '@logdog/base';
import { type Backend, type CallLimits, type Context, Service } from './backend.ts';

export { BackendError } from './backend.ts';

/**
 * A request may have 10,000,000 bytes, and this leaves room for a topic and a dead letter's attributes. The client
 * would not refuse a larger message, but would retry it for ten minutes.
 */
export const MAX_MESSAGE_BYTES = 9_990_000;
const MAX_ATTRIBUTE_BYTES = 1024;

export function publisherService(backend: Backend, context: Context): Service<v1.PublisherClient> {
  return Service.overGrpc('Pub/Sub', backend, context, async (options) => {
    const { PublisherClient } =
      await import('@google-cloud/pubsub/build/src/v1/publisher_client.js');
    return new PublisherClient(options);
  });
}

/**
 * Sends each message at once, in a request of its own. The client's batching would hold a message for 10 ms, and
 * send it with others under the time limit of just one of them.
 */
export class Publisher {
  private readonly service: Service<v1.PublisherClient>;

  constructor(backend: Backend, context: Context = {}) {
    this.service = publisherService(backend, context);
  }

  /** `topic` is a full name. An attribute that is too long is cut. */
  async publish(
    topic: string,
    { data, attributes = {} }: { data: Buffer; attributes?: Record<string, string> },
    limits?: CallLimits,
  ): Promise<void> {
    if (data.length > MAX_MESSAGE_BYTES) {
      throw invalidArgument(
        `The message is ${data.length} bytes, and Pub/Sub takes ${MAX_MESSAGE_BYTES}: send less.`,
      );
    }
    const fitting = Object.entries(attributes).map(
      ([key, value]) => [key, cutToBytes(value, MAX_ATTRIBUTE_BYTES)] as const,
    );
    const request = { topic, messages: [{ data, attributes: Object.fromEntries(fitting) }] };
    await this.service.call(
      'Publish',
      (client, options) => client.publish(request, { ...options, isBundling: false }),
      limits,
    );
  }

  /** Fails unless the topic is there. */
  async check(topic: string): Promise<void> {
    await this.service.probe('GetTopic', topic, (client, options) =>
      client.getTopic({ topic }, options),
    );
  }

  close(): Promise<void> {
    return this.service.close();
  }
}
