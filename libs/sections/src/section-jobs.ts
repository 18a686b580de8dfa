// Large logs have their sections made on threads, as the main thread also answers readers and takes bundles in.

import { on } from 'node:events';
import { MessageChannel, type MessagePort } from 'node:worker_threads';
import type { BuiltSegment, SegmentOrder } from '@logdog/search';
import type { Block, Section } from '@logdog/storage';
import { asBuffer, encode, logpb } from '@logdog/wire';
import type { Piscina } from 'piscina';
import { backgroundThreads } from './background-threads.ts';
import { kindsFor, type SectionKind } from './section.ts';
import { SectionMaker } from './section-maker.ts';

/** A shorter log needs no thread, as its sections take a millisecond or two. */
const MIN_THREAD_BYTES = 256 * 1024;
const BLOCKS_AHEAD = 16;

/** Makes the sections of one archive from its blocks, which must be added in order. */
export interface SectionJob {
  add(block: Block): Promise<void>;
  finish(): Promise<Section[]>;
  /** Releases the job's thread. Call it whether or not the job has finished. */
  stop?(): void;
}

/** What a thread is sent to start a job. The blocks follow on the port, and then null. The thread acknowledges each block. */
export interface SectionOrder {
  desc: Uint8Array;
  kinds: string[];
  port: MessagePort;
}

export class SectionJobs {
  private readonly threads: Piscina;

  /** `builtFolder` has the code for threads. */
  constructor(
    readonly kinds: SectionKind[],
    builtFolder: URL,
  ) {
    this.threads = backgroundThreads(builtFolder);
  }

  /** Builds segments of the search index, on the threads that make sections. */
  buildSegments(order: SegmentOrder): Promise<BuiltSegment[] | undefined> {
    return this.threads.run(order, { name: 'buildSegments' }) as Promise<
      BuiltSegment[] | undefined
    >;
  }

  /** Returns undefined for a stream that gets no sections. */
  start(
    desc: logpb.LogStreamDescriptor,
    logBytes: number,
    among = this.kinds,
  ): SectionJob | undefined {
    const kinds = kindsFor(among, desc, logBytes);
    if (kinds.length === 0) return undefined;
    if (logBytes < MIN_THREAD_BYTES) return new SectionMaker(kinds, desc);

    const { port1: own, port2: port } = new MessageChannel();
    const order = {
      desc: new Uint8Array(encode(logpb.LogStreamDescriptor, desc)),
      kinds: kinds.map(({ kind }) => kind),
      port,
    };
    const making = this.threads.run(order, { transferList: [port] as never }) as Promise<Section[]>;
    // Closing the port ends any wait for an acknowledgement. `finish` then reports the failure.
    making.catch(() => own.close());
    const acknowledgements = on(own, 'message', { close: ['close'] });
    let added = 0;
    return {
      async add({ bytes }) {
        // The bytes are copied, as a view would be sent with all of the buffer behind it.
        const copy = new Uint8Array(bytes);
        own.postMessage(copy, [copy.buffer]);
        if (++added > BLOCKS_AHEAD) await acknowledgements.next();
      },
      async finish() {
        own.postMessage(null);
        return (await making).map((section) => ({ ...section, bytes: asBuffer(section.bytes) }));
      },
      stop: () => own.close(),
    };
  }

  close(): Promise<void> {
    return this.threads.destroy();
  }
}
