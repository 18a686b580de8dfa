import type { Transport } from '@logdog/storage';
import { type Bundle, mostInflatedBytes, openBundle, totalBytes } from '@logdog/wire';
import { MAX_MESSAGE_BYTES } from './publisher.ts';
import { type PubSub, topicName } from './pubsub.ts';

/** What a bundle costs beside its bytes, in calls that are under way. It bounds the number of bundles held. */
const BUNDLE_OVERHEAD_BYTES = 64 * 1024;

export class PubSubTransport implements Transport {
  readonly topic: string;
  readonly maxBytes = MAX_MESSAGE_BYTES;
  readonly isQueue = true;

  constructor(private readonly pubSub: PubSub) {
    this.topic = topicName(pubSub.settings, pubSub.settings.topic);
  }

  publish({ message }: Bundle): Promise<void> {
    return this.pubSub.publish(this.pubSub.settings.topic, message);
  }

  subscribe(handler: (bundle: Bundle) => Promise<void>): () => Promise<void> {
    const { subscription, flowControlBytes: maxBytes } = this.pubSub.settings;
    const flow = {
      maxBytes,
      maxMessages: Math.ceil(maxBytes / BUNDLE_OVERHEAD_BYTES),
      // Until a bundle has been inflated, it counts for as much as it could inflate to.
      costOf: (message: Buffer) => BUNDLE_OVERHEAD_BYTES + mostInflatedBytes(message),
    };
    return this.pubSub.consume(subscription, flow, async (message, { share, publishedMs }) => {
      const bundle = await openBundle(message);
      share.shrinkTo(BUNDLE_OVERHEAD_BYTES + Math.max(message.length, totalBytes(bundle.streams)));
      await handler({ ...bundle, queuedMs: publishedMs });
    });
  }
}
