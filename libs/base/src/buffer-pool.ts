import type { MessagePort } from 'node:worker_threads';

/** This is larger than the slabs that Node's small buffers, and zlib's output, are cut from. */
const MIN_DISCARDED_BYTES = 32 * 1024;
/** Below this size, a new buffer is as cheap as a pooled one. */
const MIN_POOLED_BYTES = 64 * 1024;

/**
 * Lends large buffers. A fresh one costs a page fault for every 4 KiB, and V8 answers each few
 * dozen megabytes of them with a full collection: together, a third of the cost of taking in a log.
 */
export class BufferPool {
  private readonly idle: ArrayBufferLike[] = [];

  /** Keeps at most `maxIdle` buffers, each of `bytes`. A larger need is met with a new buffer. */
  constructor(
    private readonly bytes: number,
    private readonly maxIdle: number,
  ) {}

  take(bytes: number): Buffer {
    if (bytes < MIN_POOLED_BYTES || bytes > this.bytes) return Buffer.allocUnsafe(bytes);
    return Buffer.from(this.idle.pop() ?? Buffer.allocUnsafeSlow(this.bytes).buffer, 0, bytes);
  }

  /** Takes back a buffer that `take` returned. No view of that buffer may be used afterwards. */
  give({ buffer }: Buffer): void {
    if (buffer.byteLength === this.bytes && this.idle.length < this.maxIdle) this.idle.push(buffer);
  }

  /** Lends a buffer to `work`. If that fails, the buffer may still be in use, so it does not return to the pool. */
  async lend<T>(bytes: number, work: (buffer: Buffer) => Promise<T>): Promise<T> {
    const buffer = this.take(bytes);
    const result = await work(buffer);
    this.give(buffer);
    return result;
  }
}

let closedPort: MessagePort | undefined;

/**
 * Frees a chunk that nothing else has a view of, by sending it to a closed port, which drops it at once. Left to V8,
 * over 30 MB of chunks pile up and then cost a full collection.
 */
export function discard({ buffer, length }: Buffer): void {
  if (length < MIN_DISCARDED_BYTES || length !== buffer.byteLength) return;
  if (!closedPort) (closedPort = new MessageChannel().port1).close();
  closedPort.postMessage(null, [buffer as ArrayBuffer]);
}
