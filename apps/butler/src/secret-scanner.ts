// A command can declare a secret on stdout and print it on stderr right after, and two pipes are read in no fixed
// order. So stdout is scanned for secrets as it is read, and is drained before each chunk of stderr is masked.

import { Readable } from 'node:stream';
import { learningFrom, type Secrets } from '@logdog/client';
import { type Pipe, readWaiting } from './pipes.ts';

/** Once this much of stdout is waiting for a slow reader, stderr waits too. */
const MAX_AHEAD_BYTES = 4 * 1024 * 1024;

export class SecretScanner {
  /** The scanned bytes. Read this instead of the pipe. */
  readonly output: Readable;
  private readonly learn: (chunk: Buffer) => void;
  private onRoom: (() => void) | undefined;

  constructor(
    private readonly pipe: Pipe,
    secrets: Secrets,
  ) {
    const { reader } = pipe;
    this.learn = learningFrom(secrets);
    this.output = new Readable({
      // This must exceed a pipe's capacity, or every chunk would pause the pipe.
      highWaterMark: 128 * 1024,
      read: () => {
        reader.resume();
        this.onRoom?.();
      },
      destroy: (error, done) => {
        reader.destroy();
        this.onRoom?.();
        done(error);
      },
    });
    reader
      .on('data', (chunk: Buffer) => this.take(chunk))
      .on('end', () => this.output.push(null))
      .on('error', (error) => this.output.destroy(error));
  }

  /** Resolves once every secret that has been declared so far is known. */
  async catchUp(): Promise<void> {
    const { reader, readerFd } = this.pipe;
    if (this.output.readableLength > MAX_AHEAD_BYTES && !reader.destroyed)
      await new Promise<void>((resolve) => (this.onRoom = resolve));
    // Node's buffered data comes first. `read()` passes it to the 'data' listener.
    while (reader.read() !== null);
    if (!reader.destroyed) this.take(readWaiting(readerFd));
  }

  private take(chunk: Buffer): void {
    if (chunk.length === 0) return;
    this.learn(chunk);
    if (!this.output.push(chunk)) this.pipe.reader.pause();
  }
}
