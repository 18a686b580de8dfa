import type { Readable } from 'node:stream';
import { type Clock, hasCode, messageOf, within } from '@logdog/base';
import type { MaskingSink } from '@logdog/client';
import type { Echo } from './echo.ts';

/** How long to go on reading after the command has ended, if something else holds its pipe. */
const GRACE_MS = 2000;
const TICK_MS = 100;
/** More than a pipe and our side of it can hold, so what comes after this is not the command's. */
const MAX_LEFT_OVER_BYTES = 2 * 1024 * 1024;

/** Passes on what a command writes to a pipe or a socket, as fast as that is taken. */
export class Relay {
  /** It never rejects. */
  readonly done: Promise<void>;
  private bytes = 0;
  private isPassingOn = false;

  constructor(
    private readonly source: Readable,
    private readonly passOn: (chunk: Buffer) => Promise<void>,
    private readonly options: {
      sink: Pick<MaskingSink, 'warn'>;
      echo?: Echo;
      beforeCut?: () => unknown;
    },
  ) {
    this.done = this.copy();
  }

  /**
   * To be called once the command has ended. Waits for the source's end, and returns false if it had
   * to be cut. Time spent waiting for the server or the echo does not count, or a slow one would
   * cost the command its last lines. In a hurry, it leaves behind an echo that is not being read.
   */
  async finish(clock: Clock, isInHurry: () => boolean): Promise<boolean> {
    const commandBytes = this.bytes + MAX_LEFT_OVER_BYTES;
    for (let waitedMs = 0; waitedMs < GRACE_MS;) {
      const before = this.bytes;
      if (await within(clock, TICK_MS, this.done)) return true;
      if (!this.isPassingOn || this.bytes > commandBytes) waitedMs += TICK_MS;
      else if (isInHurry() && this.bytes === before) this.options.echo?.leave();
    }
    this.options.beforeCut?.();
    this.source.destroy();
    await this.done;
    return false;
  }

  private async copy(): Promise<void> {
    try {
      for await (const chunk of this.source as AsyncIterable<Buffer>) {
        this.bytes += chunk.length;
        this.isPassingOn = true;
        await this.passOn(chunk);
        this.isPassingOn = false;
        // As in `logdog run -- yes | head`. Closing the pipe tells the command, as if it ran bare.
        if (this.options.echo?.hasReader === false) return;
      }
    } catch (error) {
      if (!hasCode(error, 'ERR_STREAM_PREMATURE_CLOSE', 'ECONNRESET'))
        this.options.sink.warn(`The rest of a stream is not logged. ${messageOf(error)}`);
    }
  }
}
