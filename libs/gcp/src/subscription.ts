// Takes messages with Pull, and not with the library's streaming subscriber, which cannot stop a server from
// sending, so that only the server bounds its memory. Also, the emulator never notices that a stream has ended, and
// goes on giving it messages.

import type { v1 } from '@google-cloud/pubsub';
import { type Clock, Wakeup } from '@logdog/base';
import { asBuffer } from '@logdog/wire';
import { ignoring, type Service } from './backend.ts';

/** How long the messages of a replica that has died are kept from the others. */
export const ACK_DEADLINE_SECONDS = 10;
const EXTEND_EVERY_MS = 3000;
/** With several pulls under way, one is always waiting for the next message. */
const PULLS_AT_ONCE = 4;
const MAX_PULL_MESSAGES = 250;
/** This is longer than a server holds a pull, since a message sent to a pull that we gave up would be late. */
export const PULL_TIMEOUT_MS = 120_000;
/**
 * The emulator holds a pull until a second before its deadline, and gives it messages even if its caller has gone.
 * So the pull must end before any of those messages is offered again, or it could take that one too.
 */
export const EMULATOR_PULL_TIMEOUT_MS = 1000 * ACK_DEADLINE_SECONDS;
export const PULL_AGAIN_MS = 1000;
/** Acknowledgements that come this close together share a call. */
const GATHER_MS = 100;
/** A request may have 512 KB, and an id has about 200 bytes. */
const MAX_IDS_PER_CALL = 1000;

export interface Message {
  id: string;
  data: Buffer;
  publishedMs: number;
}

export interface SubscriptionOptions {
  /** No pull is started while this much is held. A pull that is under way can bring 10 MB more. */
  maxBytes: number;
  maxMessages: number;
  pullTimeoutMs: number;
  /** Resolves to true to acknowledge the message, or false to give it back. It must not reject. */
  take: (message: Message, stopping: AbortSignal) => Promise<boolean>;
  /** Called for each call that fails. That call's messages are offered again. */
  onError: (error: unknown, method: 'Pull' | 'other') => void;
  clock: Clock;
}

/** Pulls from one subscription until stopped, and extends its messages' deadlines so no other replica gets them. */
export class Subscription {
  private readonly stopping = new AbortController();
  private readonly finished = new AbortController();
  /** The messages being handled, by ack ID. */
  private readonly held = new Map<string, { sinceMs: number; done: Promise<void> }>();
  private readonly settled = { acks: [] as string[], nacks: [] as string[] };
  private readonly room = new Wakeup();
  private readonly hasSettled = new Wakeup();
  private readonly answering: Promise<void>;
  private heldBytes = 0;
  private pulls = 0;

  constructor(
    private readonly service: Service<v1.SubscriberClient>,
    private readonly name: string,
    private readonly options: SubscriptionOptions,
  ) {
    void this.keepPulling();
    void this.keepExtending();
    this.answering = this.keepAnswering();
  }

  /** Resolves once every held message has been handled or given back, and the server has been told. */
  async stop(): Promise<void> {
    this.stopping.abort();
    this.room.raise();
    await Promise.all([...this.held.values()].map(({ done }) => done));
    this.finished.abort();
    this.hasSettled.raise();
    await this.answering;
  }

  private async keepPulling(): Promise<void> {
    const { maxBytes, maxMessages } = this.options;
    const count = Math.min(MAX_PULL_MESSAGES, Math.ceil(maxMessages / PULLS_AT_ONCE));
    while (!this.stopping.signal.aborted) {
      const hasRoom =
        this.heldBytes < maxBytes && this.held.size + this.pulls * count < maxMessages;
      if (!hasRoom || this.pulls === PULLS_AT_ONCE) {
        await this.room.wait();
        continue;
      }
      this.pulls++;
      void this.pull(count).then(() => {
        this.pulls--;
        this.room.raise();
      });
    }
  }

  private async pull(maxMessages: number): Promise<void> {
    const { clock, onError, pullTimeoutMs } = this.options;
    const request = { subscription: this.name, maxMessages };
    try {
      const [answer] =
        (await this.service
          .call('Pull', (client, options) => client.pull(request, options), {
            mayRepeat: false,
            timeoutMs: pullTimeoutMs,
          })
          .catch(ignoring('DEADLINE_EXCEEDED'))) ?? [];
      for (const { ackId, message } of answer?.receivedMessages ?? []) {
        const data = asBuffer((message?.data ?? new Uint8Array()) as Uint8Array);
        const { seconds, nanos } = message?.publishTime ?? {};
        const publishedMs = Number(seconds ?? 0) * 1000 + (nanos ?? 0) / 1e6;
        this.hold(ackId ?? '', { id: message?.messageId ?? '', data, publishedMs });
      }
    } catch (error) {
      if (this.stopping.signal.aborted) return;
      onError(error, 'Pull');
      await clock.sleep(PULL_AGAIN_MS, this.stopping.signal);
    }
  }

  private hold(ackId: string, message: Message): void {
    const { signal } = this.stopping;
    if (signal.aborted) return void this.setDeadline([ackId], 0);
    const { length } = message.data;
    const done = this.options.take(message, signal).then((isTaken) => {
      this.held.delete(ackId);
      this.heldBytes -= length;
      this.settled[isTaken ? 'acks' : 'nacks'].push(ackId);
      this.hasSettled.raise();
      this.room.raise();
    });
    this.held.set(ackId, { sinceMs: this.options.clock.nowMs(), done });
    this.heldBytes += length;
  }

  private async keepAnswering(): Promise<void> {
    const { acks, nacks } = this.settled;
    const { signal } = this.finished;
    while (!signal.aborted || acks.length + nacks.length > 0) {
      if (!signal.aborted) await this.hasSettled.wait();
      await this.options.clock.sleep(GATHER_MS, signal);
      await Promise.all([this.acknowledge(acks.splice(0)), this.setDeadline(nacks.splice(0), 0)]);
    }
  }

  private async keepExtending(): Promise<void> {
    const { clock } = this.options;
    const { signal } = this.finished;
    while (!signal.aborted) {
      await clock.sleep(EXTEND_EVERY_MS, signal);
      const old = [...this.held].filter(([, { sinceMs }]) => clock.nowMs() - sinceMs > 1000);
      void this.setDeadline(
        old.map(([ackId]) => ackId),
        ACK_DEADLINE_SECONDS,
      );
    }
  }

  private acknowledge(ids: string[]): Promise<void> {
    return this.inCalls(ids, (request) =>
      this.service.call('Acknowledge', (client, options) => client.acknowledge(request, options)),
    );
  }

  private setDeadline(ids: string[], ackDeadlineSeconds: number): Promise<void> {
    return this.inCalls(ids, (request) =>
      this.service.call('ModifyAckDeadline', (client, options) =>
        client.modifyAckDeadline({ ...request, ackDeadlineSeconds }, options),
      ),
    );
  }

  private async inCalls(
    ids: string[],
    call: (request: { subscription: string; ackIds: string[] }) => Promise<unknown>,
  ): Promise<void> {
    while (ids.length > 0) {
      await call({ subscription: this.name, ackIds: ids.splice(0, MAX_IDS_PER_CALL) }).catch(
        (error: unknown) => this.options.onError(error, 'other'),
      );
    }
  }
}
