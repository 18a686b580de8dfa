// Standard input and output, for when they are pipes or sockets. Node's own streams make those
// non-blocking, and that flag is shared with every process that has the same end: a neighbour under
// `make -j` then fails with EAGAIN. These streams leave the flag alone, and wait on Node's thread pool.

import {
  closeSync,
  constants,
  fstatSync,
  openSync,
  read,
  readdirSync,
  readlinkSync,
  write,
  writeSync,
} from 'node:fs';
import { Socket } from 'node:net';
import { Readable, Writable } from 'node:stream';
import { steadyClock, within } from './clock.ts';
import { hasCode } from './errors.ts';

const READ_BYTES = 256 * 1024;
/** How soon to try again if another process has made the descriptor non-blocking. */
const RETRY_MS = 2;
/** No program that we wrap is sent this signal through us, and its default is to do nothing. */
const WAKING_SIGNAL = 'SIGURG';
const MAX_WAKINGS = 100;

type Done = (error?: Error | null) => void;
type Call = (done: (error: Error | null, bytes: number) => void) => void;

/** The descriptors that this file has opened a second time. They are copies of inherited pipes, but were not inherited. */
export const reopenedFds = new Set<number>();

function reopen(fd: number, flags: number): number {
  const copy = openSync(`/proc/self/fd/${fd}`, flags | constants.O_NONBLOCK);
  reopenedFds.add(copy);
  return copy;
}

export class BlockedError extends Error {}

/** Returns undefined unless the descriptor is a pipe or a socket. */
export function sharedEndOf(fd: number): { kind: 'pipe' | 'socket'; id: string } | undefined {
  try {
    const stats = fstatSync(fd);
    const kind = stats.isFIFO() ? 'pipe' : stats.isSocket() && 'socket';
    return kind ? { kind, id: `${stats.dev} ${stats.ino}` } : undefined;
  } catch {
    // The descriptor is a file that has gone stale on a network disk.
    return undefined;
  }
}

/** Closes a standard descriptor and opens /dev/null in its place. Node aborts if its own file gets that number. */
export function releaseStandardFd(fd: number): void {
  try {
    closeSync(fd);
  } catch {
    // During an earlier release, a thread that was opening a file got the number first, and has since closed it.
  }
  openSync('/dev/null', 'r+');
}

/** Runs one read or write at a time. Each may block its thread for as long as the other end likes. */
class BlockingCalls {
  private pending: Promise<unknown> | undefined;
  private isClosed = false;

  constructor(private readonly fd: number) {}

  /** Resolves to the number of bytes. */
  async run(call: Call): Promise<number> {
    while (!this.isClosed) {
      try {
        return await (this.pending = new Promise<number>((resolve, reject) =>
          call((error, bytes) => (error ? reject(error) : resolve(bytes))),
        ));
      } catch (error) {
        if (!hasCode(error, 'EAGAIN')) throw error;
      } finally {
        this.pending = undefined;
      }
      await steadyClock.sleep(RETRY_MS);
    }
    return 0;
  }

  /**
   * Node cannot exit while a thread is blocked. A signal makes the thread repeat its call, which then
   * finds /dev/null. That works on Linux, and elsewhere this rejects if the call does not end.
   */
  async close(): Promise<void> {
    this.isClosed = true;
    releaseStandardFd(this.fd);
    const ended = this.pending?.catch(() => undefined);
    if (!ended) return;
    process.on(WAKING_SIGNAL, () => undefined);
    for (let round = 0; round < MAX_WAKINGS; round++) {
      for (const thread of ownThreads()) {
        process.kill(thread, WAKING_SIGNAL);
        if (await within(steadyClock, 1, ended)) return;
      }
    }
    throw new BlockedError(`A call on descriptor ${this.fd} is still blocked.`);
  }
}

function ownThreads(): number[] {
  try {
    // If /proc is that of another PID namespace, this path leads nowhere.
    return readdirSync(`/proc/self/task/${process.pid}/..`).map(Number).reverse();
  } catch {
    return [process.pid];
  }
}

/** Reads stdin, which is a pipe or a socket. */
export function sharedInput(): Readable {
  const path = '/proc/self/fd/0';
  try {
    // Opening the pipe again gives us our own flags, so reads need no thread. On a named pipe it could miss the end.
    if (readlinkSync(path).startsWith('pipe:')) {
      const fd = reopen(0, constants.O_RDONLY);
      return new Socket({ fd, readable: true, writable: false });
    }
  } catch {
    // There is no /proc, or the pipe is another user's.
  }
  return new BlockingInput();
}

class BlockingInput extends Readable {
  private readonly calls = new BlockingCalls(0);
  private readonly buffer = Buffer.allocUnsafe(READ_BYTES);

  constructor() {
    super({ highWaterMark: READ_BYTES });
  }

  override _read(): void {
    const { buffer } = this;
    this.calls
      .run((done) => read(0, buffer, 0, buffer.length, null, done))
      .then(
        (bytes) => this.push(bytes > 0 ? Buffer.from(buffer.subarray(0, bytes)) : null),
        (error: unknown) => this.destroy(error as Error),
      );
  }

  override _destroy(error: Error | null, done: Done): void {
    this.calls.close().then(() => done(error), done);
  }
}

export class SharedOutput extends Writable {
  /** The largest write that the kernel never mixes with another process's. */
  readonly atomicBytes: number;
  private readonly calls: BlockingCalls;
  /** A second descriptor for the pipe, with flags that no other process shares. With it most writes need no thread. */
  private ownFd: number | undefined;

  constructor(
    readonly fd: number,
    kind: 'pipe' | 'socket',
  ) {
    super();
    this.calls = new BlockingCalls(fd);
    this.atomicBytes = kind === 'pipe' ? 4096 : 32 * 1024;
    try {
      if (kind === 'pipe') this.ownFd = reopen(fd, constants.O_WRONLY);
    } catch {
      // There is no /proc, or the pipe is another user's.
    }
  }

  /** After a failure, every write gets the same error, such as EPIPE, instead of a "stream destroyed" error. */
  override write(chunk: unknown, ...rest: unknown[]): boolean {
    const done = rest.at(-1);
    if (!this.errored) return super.write(chunk, ...(rest as [Done]));
    if (typeof done === 'function') process.nextTick(done, this.errored);
    return false;
  }

  override _write(chunk: Buffer, _encoding: string, done: Done): void {
    let written = 0;
    try {
      if (this.ownFd !== undefined) written = writeSync(this.ownFd, chunk);
    } catch {
      // The pipe is full, or has an error that the next write will meet too.
    }
    if (written === chunk.length) done();
    else this.writeRest(chunk.subarray(written)).then(() => done(), done);
  }

  override _destroy(error: Error | null, done: Done): void {
    if (this.ownFd !== undefined) closeSync(this.ownFd);
    this.ownFd = undefined;
    this.calls.close().then(() => done(error), done);
  }

  private async writeRest(rest: Buffer): Promise<void> {
    while (rest.length > 0 && !this.destroyed)
      rest = rest.subarray(await this.calls.run((done) => write(this.fd, rest, done)));
  }
}
