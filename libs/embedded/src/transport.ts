import { LogDogError } from '@logdog/base';
import type { Transport } from '@logdog/storage';
import { type Bundle, MAX_BUNDLE_BYTES } from '@logdog/wire';

/** Calls the collector directly. It queues nothing, so if the collector fails, the butler must retry. */
export class DirectTransport implements Transport {
  readonly topic = 'projects/logdog/topics/bundles';
  readonly maxBytes = MAX_BUNDLE_BYTES;
  readonly isQueue = false;
  private handler: ((bundle: Bundle) => Promise<void>) | undefined;
  private readonly running = new Set<Promise<void>>();

  async publish(bundle: Bundle): Promise<void> {
    if (!this.handler) {
      throw new LogDogError('UNAVAILABLE', 'The server is starting or stopping: try again.');
    }
    const handling = this.handler(bundle);
    this.running.add(handling);
    try {
      await handling;
    } finally {
      this.running.delete(handling);
    }
  }

  subscribe(handler: (bundle: Bundle) => Promise<void>): () => Promise<void> {
    this.handler = handler;
    return async () => {
      this.handler = undefined;
      await Promise.allSettled(this.running);
    };
  }
}
