import type { Readable, Writable } from 'node:stream';
import { type Clock, hasCode, tell, within } from '@logdog/base';
import type { StreamWriter } from '@logdog/client';

/** How long to go on reading after the command has ended, if something else holds its pipe. */
const GRACE_MS = 2000;
const TICK_MS = 100;
/** More than a pipe and our side of it can hold, so what comes after this is not the command's. */
const MAX_LEFT_OVER_BYTES = 2 * 1024 * 1024;

/** Copies one of a command's outputs to its stream and its echo, as fast as the slower takes it. */
export class Relay {
  private readonly done: Promise<void>;
  private bytes = 0;
  private isPassingOn = false;
  private leaveEcho: (() => void) | undefined;

  constructor(
    private readonly source: Readable,
    private readonly stream: StreamWriter,
    private echo: Writable | undefined,
  ) {
    this.done = this.copy();
  }

  /**
   * To be called once the command has ended. Waits for the pipe's end, and returns false if it had
   * to be cut. Time spent waiting for the server or the echo does not count, or a slow one would
   * cost the command its last lines. In a hurry, it leaves behind an echo that is not being read.
   */
  async finish(clock: Clock, isInHurry: () => boolean): Promise<boolean> {
    const commandBytes = this.bytes + MAX_LEFT_OVER_BYTES;
    for (let waitedMs = 0; waitedMs < GRACE_MS;) {
      const before = this.bytes;
      if (await within(clock, TICK_MS, this.done)) return true;
      if (!this.isPassingOn || this.bytes > commandBytes) waitedMs += TICK_MS;
      else if (isInHurry() && this.bytes === before) this.leaveEcho?.();
    }
    this.source.destroy();
    await this.done;
    return false;
  }

  private async copy(): Promise<void> {
    try {
      for await (const chunk of this.source as AsyncIterable<Buffer>) {
        this.bytes += chunk.length;
        this.isPassingOn = true;
        const [, hasReader] = await Promise.all([this.stream.write(chunk), this.echoChunk(chunk)]);
        this.isPassingOn = false;
        // As in `logdog run -- yes | head`. Closing the pipe tells the command, as if it ran bare.
        if (!hasReader) return;
      }
    } catch (error) {
      if (!hasCode(error, 'ERR_STREAM_PREMATURE_CLOSE')) throw error;
    }
  }

  /** False if the echo's reader has gone. Any other failure only ends the echo. */
  private echoChunk(chunk: Buffer): Promise<boolean> {
    return new Promise((resolve) => {
      if (!this.echo) return resolve(true);
      this.leaveEcho = () => {
        this.echo = undefined;
        resolve(true);
      };
      this.echo.write(chunk, (error) => {
        if (!error) this.leaveEcho = undefined;
        if (!error || hasCode(error, 'EPIPE')) return resolve(!error);
        tell(`The output is still logged, but cannot be echoed (${error.message}).`);
        this.leaveEcho?.();
      });
    });
  }
}
