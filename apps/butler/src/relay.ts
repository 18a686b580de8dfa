import type { Readable } from 'node:stream';
import { type Clock, hasCode, messageOf, within } from '@logdog/base';
import type { MaskingSink } from '@logdog/client';
import type { Echo } from './echo.ts';

/** How long to keep reading after the command has ended, if another process holds its pipe open. */
const GRACE_MS = 2000;
const TICK_MS = 100;
/** More than a pipe and the butler's buffers hold, so any later bytes were not written by the command. */
const MAX_LEFT_OVER_BYTES = 2 * 1024 * 1024;

/** Copies what a command writes to a pipe or a socket, no faster than the destination accepts it. */
export class Relay {
  /** Resolves when the copying has ended. Never rejects. */
  readonly done: Promise<void>;
  private bytes = 0;
  private isForwarding = false;

  constructor(
    private readonly source: Readable,
    private readonly forward: (chunk: Buffer) => Promise<void>,
    private readonly options: {
      sink: Pick<MaskingSink, 'warn'>;
      echo?: Echo;
      beforeClose?: () => unknown;
    },
  ) {
    this.done = this.copy();
  }

  /**
   * Call this once the command has ended. Waits for the source to end, and returns false if it had to be closed
   * early. Time spent waiting for the server or the echo does not count, or a slow one would lose the command's
   * last lines. While `isInHurry` returns true, an echo that is not being read is abandoned.
   */
  async finish(clock: Clock, isInHurry: () => boolean): Promise<boolean> {
    const commandBytes = this.bytes + MAX_LEFT_OVER_BYTES;
    for (let waitedMs = 0; waitedMs < GRACE_MS;) {
      const before = this.bytes;
      if (await within(clock, TICK_MS, this.done)) return true;
      if (!this.isForwarding || this.bytes > commandBytes) waitedMs += TICK_MS;
      else if (isInHurry() && this.bytes === before) this.options.echo?.stop();
    }
    this.options.beforeClose?.();
    this.source.destroy();
    await this.done;
    return false;
  }

  private async copy(): Promise<void> {
    try {
      for await (const chunk of this.source as AsyncIterable<Buffer>) {
        this.bytes += chunk.length;
        this.isForwarding = true;
        await this.forward(chunk);
        this.isForwarding = false;
        // The echo's reader has gone, as in `logdog run -- yes | head`. Closing the pipe gives the command SIGPIPE.
        if (this.options.echo?.hasReader === false) return;
      }
    } catch (error) {
      if (!hasCode(error, 'ERR_STREAM_PREMATURE_CLOSE', 'ECONNRESET'))
        this.options.sink.warn(`The rest of a stream is not logged. ${messageOf(error)}`);
    }
  }
}
